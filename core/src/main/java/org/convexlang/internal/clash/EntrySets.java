package org.convexlang.internal.clash;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.collect.IntList;

/**
 * Puts equal entries of one group into one set, so that they are searched once, and their clashes
 * are kept once. Sets are numbered in the order of their first entries. O(total size), by hashing.
 *
 * <p>Where the earlier entry wins, the first of some equal entries may win, and its copies never
 * do. So there it is a set by itself, and the copies are another.
 */
public final class EntrySets {
  private final List<ClashEntry> contents;
  private final int[] setOfEntry;
  private final Groups members;
  private final int count;
  private final List<int[]> groups = new ArrayList<>();

  /** The sets of one group, and the set that takes the next entry with each key. */
  private record Group(IntList sets, Map<Object, Integer> setOfKey) {}

  /** Takes the content and the group of each entry. */
  public EntrySets(List<ClashEntry> contents, List<String> groupNames, boolean isOrdered) {
    this.contents = contents;
    setOfEntry = new int[contents.size()];
    Map<String, Group> byName = new LinkedHashMap<>();
    BitSet takesNoCopy = new BitSet();
    int made = 0;
    for (int entry = 0; entry < setOfEntry.length; entry++) {
      Group group =
          byName.computeIfAbsent(
              groupNames.get(entry), name -> new Group(new IntList(), new HashMap<>()));
      Object key = contents.get(entry).key();
      Integer set = group.setOfKey().get(key);
      if (set == null || takesNoCopy.get(set)) {
        takesNoCopy.set(made, isOrdered && set == null);
        set = made++;
        group.setOfKey().put(key, set);
        group.sets().add(set);
      }
      setOfEntry[entry] = set;
    }
    count = made;
    members = new Groups(setOfEntry, count);
    byName.values().forEach(group -> groups.add(group.sets().toArray()));
  }

  int count() {
    return count;
  }

  /** Returns the sets of each group, in order. */
  List<int[]> groups() {
    return groups;
  }

  int entryCount() {
    return setOfEntry.length;
  }

  int setOf(int entry) {
    return setOfEntry[entry];
  }

  ClashEntry content(int set) {
    return contents.get(first(set));
  }

  int size(int set) {
    return members.end(set) - members.first(set);
  }

  /** Returns the entry at a place in a set, in which entries are in increasing order. */
  int member(int set, int place) {
    return members.member(members.first(set) + place);
  }

  int first(int set) {
    return member(set, 0);
  }

  int last(int set) {
    return members.member(members.end(set) - 1);
  }

  /** Returns how many entries of a set come before an entry. */
  int countBefore(int set, int entry) {
    int low = 0;
    for (int high = size(set); low < high; ) {
      int middle = (low + high) >>> 1;
      if (member(set, middle) < entry) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the entries of the set that has this one. */
  public List<Integer> equalTo(int entry) {
    return entries(setOfEntry[entry]);
  }

  List<Integer> entries(int set) {
    return new AbstractList<>() {
      @Override
      public Integer get(int place) {
        return member(set, Objects.checkIndex(place, size()));
      }

      @Override
      public int size() {
        return EntrySets.this.size(set);
      }
    };
  }
}
