(** * The argument on sets of positions

    This is the proof of docs/proofs.md, step by step. The word has the positions 1 to [m].
    States are numbers below [n], and [move t] is what the letter at position [t] does to them. *)

Require Import Arith Bool Lia ZifyBool.
Require Import Counting.

(** ** Sets of positions *)

Definition set := nat -> bool.
Definition empty : set := fun _ => false.
Definition only (p : nat) : set := fun t => t =? p.
(** [range s t] is (s, t], the positions s + 1 to t. *)
Definition range (s t : nat) : set := fun p => (s <? p) && (p <=? t).
Definition union (X Y : set) : set := fun p => X p || Y p.
Definition subset (X Y : set) : Prop := forall p, X p = true -> Y p = true.

Infix "∪" := union (at level 50, left associativity).
Infix "⊆" := subset (at level 70).

(** Proves a fact about such sets by arithmetic. *)
Ltac sets := unfold subset, union, range, only, empty in *; intros; lia.

(** The number of positions from 1 to [t] that are not in [X]. *)
Fixpoint kept (X : set) (t : nat) : nat :=
  match t with
  | 0 => 0
  | S before => kept X before + if X t then 0 else 1
  end.

Lemma kept_smaller X Y p t : X ⊆ Y -> X p = false -> Y p = true -> 1 <= p <= t ->
  kept Y t < kept X t.
Proof.
  intros Hsubset HX HY.
  enough (kept Y t + (if (1 <=? p) && (p <=? t) then 1 else 0) <= kept X t) as H.
  { destruct ((1 <=? p) && (p <=? t)) eqn:E; lia. }
  induction t as [| t IH]; cbn [kept].
  - destruct ((1 <=? p) && (p <=? 0)) eqn:E; lia.
  - specialize (Hsubset (S t)). assert (p = S t -> X (S t) = false /\ Y (S t) = true) by (intros <-; auto).
    destruct (X (S t)), (Y (S t)), ((1 <=? p) && (p <=? t)) eqn:E, ((1 <=? p) && (p <=? S t)) eqn:F; lia.
Qed.

Section Run.
  Variables (n m first : nat) (move : nat -> nat -> nat) (accepting : nat -> bool).

  (** The state after position [t], when the positions in [X] are deleted. *)
  Fixpoint run (X : set) (t : nat) : nat :=
    match t with
    | 0 => first
    | S before => if X t then run X before else move t (run X before)
    end.

  Definition removable (X : set) : Prop := accepting (run X m) = true.
  Definition loose (p : nat) : Prop := removable (only p).

  Let q := run empty.

  (** ** Deleting a loop changes no later state *)

  Lemma run_ahead X Y s t : s <= t -> run X s = run Y s ->
    (forall p, s < p <= t -> X p = Y p) -> run X t = run Y t.
  Proof.
    induction 1 as [| t Hst IH]; intros Hstart Hsame; [exact Hstart |].
    simpl. rewrite Hsame, IH by (auto; intros; try apply Hsame; lia). reflexivity.
  Qed.

  Lemma run_alike X Y t : (forall p, 1 <= p <= t -> X p = Y p) -> run X t = run Y t.
  Proof. intro H. apply (run_ahead X Y 0); auto with arith. Qed.

  Lemma run_deleted X s t : s <= t -> (forall p, s < p <= t -> X p = true) -> run X t = run X s.
  Proof.
    induction 1 as [| t Hst IH]; intro Hall; [reflexivity |].
    simpl. rewrite Hall by lia. apply IH. intros. apply Hall. lia.
  Qed.

  Lemma removable_alike X Y : (forall p, 1 <= p <= m -> X p = Y p) -> removable X -> removable Y.
  Proof. intro H. unfold removable. now rewrite (run_alike X Y m H). Qed.

  Lemma cut_loop X s t : s <= t <= m -> run X s = run X t ->
    removable (X ∪ range s t) <-> removable X.
  Proof.
    intros Hst Hloop. unfold removable.
    enough (run (X ∪ range s t) m = run X m) as -> by reflexivity.
    apply (run_ahead _ _ t); [lia | | sets].
    rewrite (run_deleted _ s t), <- Hloop by sets. apply run_alike. sets.
  Qed.

  (** A loop of the word's own run stays one if only later positions are deleted. *)
  Lemma cut_loop_before X s t : s <= t <= m -> q s = q t -> (forall p, p <= t -> X p = false) ->
    removable (X ∪ range s t) <-> removable X.
  Proof.
    intros Hst Hloop Hlater. apply cut_loop; [exact Hst |].
    rewrite (run_alike X empty s), (run_alike X empty t); auto; intros; apply Hlater; lia.
  Qed.

  Hypothesis states_are_few : forall X t, run X t < n.

  Lemma some_loop X from : (forall s t, from <= s < t -> t <= from + n -> run X s <> run X t) -> False.
  Proof.
    intro Hdistinct. apply (Nat.nle_succ_diag_l n).
    apply (distinct_values (fun t => run X (from + t))); [auto |].
    intros s t Hst. apply Hdistinct; lia.
  Qed.

  (** ** The Lemma: some v has at most n letters

      A set is a [gap] if deleting it leaves the v of a witness. *)

  Definition gap (Y : set) : Prop := ~ removable Y /\ exists Z, Y ⊆ Z /\ removable Z.

  (** The positions outside [Y] get different states, so there are at most [n] of them. *)
  Definition keeps_few (Y : set) : Prop :=
    exists state : nat -> nat, (forall t, state t < n) /\
      forall s t, 1 <= s < t -> t <= m -> Y s = false -> Y t = false -> state s <> state t.

  Section LargestGap.
    Variable Y : set.
    Hypothesis is_gap : gap Y.
    Hypothesis is_largest : forall Y' p, Y ⊆ Y' -> 1 <= p <= m -> Y p = false -> Y' p = true -> ~ gap Y'.

    Let leads_to_member p := 1 <= p /\ Y p = false /\ removable (Y ∪ only p).

    Lemma one_more Z p : Y ⊆ Z -> removable Z -> 1 <= p <= m -> Y p = false -> Z p = true ->
      leads_to_member p.
    Proof.
      intros HYZ HZ Hp HYp HZp. repeat split; [lia | exact HYp |].
      apply not_false_is_true. intro Hrejected.
      apply (is_largest (Y ∪ only p) p); try sets.
      split; [unfold removable; congruence |]. exists Z. split; [| exact HZ].
      intros t Ht. apply orb_prop in Ht as [Ht | ->%Nat.eqb_eq]; auto.
    Qed.

    Lemma u_has_no_loop k s t :
      k <= m -> leads_to_member k -> (forall p, k < p <= m -> ~ leads_to_member p) ->
      s < t <= m -> Y t = false -> t <> k -> run (Y ∪ only k) s <> run (Y ∪ only k) t.
    Proof.
      intros Hk (_ & _ & Hu) Hlast Hst HYt Htk Hloop.
      assert (Hcut : removable (Y ∪ only k ∪ range s t)) by (apply cut_loop; auto; lia).
      destruct (lt_dec t k) as [Hbefore | Hafter].
      - apply (is_largest (Y ∪ range s t) t); try (clear - Hst HYt; sets). split.
        + rewrite cut_loop; [apply is_gap | lia |].
          rewrite (run_alike Y (Y ∪ only k) s), (run_alike Y (Y ∪ only k) t); auto; sets.
        + exists (Y ∪ only k ∪ range s t). split; [sets | exact Hcut].
      - apply (Hlast t); [lia |]. apply (one_more (Y ∪ only k ∪ range s t)); auto; sets.
    Qed.

    Lemma largest_gap_keeps_few : ~ ~ keeps_few Y.
    Proof.
      intro Hmany. destruct is_gap as (HY & Z & HYZ & HZ).
      assert (Hdiffer : ~ ~ exists p, 1 <= p <= m /\ Y p = false /\ Z p = true).
      { intro Hnone. apply HY, (removable_alike Z); [| exact HZ]. intros p Hp.
        specialize (HYZ p). destruct (Y p) eqn:EY, (Z p) eqn:EZ; auto. destruct Hnone. eauto. }
      apply Hdiffer. intros (p & Hp & HYp & HZp).
      apply (take_last leads_to_member m p); [lia | eauto using one_more |].
      intros k Hk Hmember Hlast. apply Hmany.
      (* Position k takes the start state, to which the run of u never returns. *)
      exists (fun t => run (Y ∪ only k) (if t =? k then 0 else t)). split; [auto |].
      intros s t Hs Ht HYs HYt.
      destruct (Nat.eqb_spec s k), (Nat.eqb_spec t k); [lia | | apply not_eq_sym |];
        apply (u_has_no_loop k); auto; lia.
    Qed.
  End LargestGap.

  Lemma short_v Y : gap Y -> ~ ~ exists Y', gap Y' /\ keeps_few Y'.
  Proof.
    intros Hgap Hnone.
    apply (take_least (fun count => exists Y', gap Y' /\ kept Y' m = count) (kept Y m)); [eauto |].
    intros count (Y' & Hgap' & <-) Hleast.
    apply (largest_gap_keeps_few Y' Hgap'); [| eauto].
    intros Y'' p Hsubset Hp Hout Hin Hgap''.
    apply (Hleast (kept Y'' m)); eauto using kept_smaller.
  Qed.

  (** ** The Proof: a word that cannot be shortened has under 2n letters *)

  Hypothesis word_is_member : removable empty.
  Hypothesis has_gap : exists Y, gap Y.
  Hypothesis rule_of_between : forall X Y Z p,
    1 <= p <= m -> X p = true -> X ⊆ Y -> Y ⊆ Z -> removable X -> removable Z -> removable Y.

  Lemma loop_is_removable s t : s <= t <= m -> q s = q t -> removable (range s t).
  Proof.
    intros Hst Hloop. apply (removable_alike (empty ∪ range s t)); [sets |].
    now apply cut_loop.
  Qed.

  Lemma between_with X p j : removable X -> 1 <= j <= m -> loose j -> X j = true -> X p = true ->
    removable (only p ∪ only j).
  Proof.
    intros HX Hj Hloose HXj HXp. apply (rule_of_between (only j) _ X j); auto; try sets.
    intros t Ht. apply orb_prop in Ht as [->%Nat.eqb_eq | ->%Nat.eqb_eq]; assumption.
  Qed.

  Section LongWord.
    Hypothesis word_is_long : m >= 2 * n.

    (** The loop I = (d, e] is the one that ends first. *)
    Variables d e : nat.
    Hypothesis first_loop : d < e <= n /\ q d = q e.
    Hypothesis no_earlier_loop : forall s t, s < t < e -> q s <> q t.

    Lemma step_1 X p : removable X -> (forall t, t <= e -> X t = false) -> X p = true -> loose p.
    Proof.
      intros HX Hlater Hp. destruct first_loop as [Hde Hloop].
      assert (e < p) by (specialize (Hlater p); lia).
      apply (cut_loop_before (only p) d e); [lia | exact Hloop | sets |].
      apply (rule_of_between (range d e) _ (X ∪ range d e) e); try sets.
      - intros t Ht. apply orb_prop in Ht as [->%Nat.eqb_eq | Ht]; sets.
      - apply loop_is_removable; [lia | exact Hloop].
      - apply cut_loop_before; auto; lia.
    Qed.

    Lemma late_loop_is_loose s t : e <= s < t -> t <= m -> q s = q t -> loose t.
    Proof.
      intros Hs Ht Hloop. apply (step_1 (range s t)); try sets.
      apply loop_is_removable; [lia | exact Hloop].
    Qed.

    Section LastLoose.
      Variable j : nat.
      Hypothesis j_is_late : e < j <= m.
      Hypothesis j_is_loose : loose j.
      Hypothesis j_is_last : forall p, j < p <= m -> ~ loose p.

      Let goes_with_j p := removable (only p ∪ only j).

      Lemma step_3 X p : removable X -> X j = true -> X p = true -> goes_with_j p.
      Proof. intros. apply (between_with X); auto; lia. Qed.

      Lemma step_3_late p : goes_with_j p -> e < p -> loose p.
      Proof. intros Hp Hlate. apply (step_1 _ p Hp); sets. Qed.

      Lemma step_4 s t : s < t <= m -> j < t -> q s <> q t.
      Proof.
        intros Hst Hj Hloop. apply (j_is_last t); [lia |].
        destruct (lt_dec s j).
        - apply step_3_late; [| lia]. apply (step_3 (range s t)); try sets.
          apply loop_is_removable; [lia | exact Hloop].
        - apply (late_loop_is_loose s); auto; lia.
      Qed.

      (** The states before [e] and those after [from] are all different. *)
      Lemma step_4_count from : e <= S from -> from <= m ->
        (forall s t, s < t <= m -> from < t -> s < e \/ from < s -> q s <> q t) ->
        e + (m - from) <= n.
      Proof.
        intros He Hfrom Hlate.
        apply (distinct_values (fun t => q (if t <? e then t else S from + (t - e)))).
        - intro t. apply states_are_few.
        - intros s t Hst. destruct (Nat.ltb_spec s e), (Nat.ltb_spec t e);
            [apply no_earlier_loop | apply Hlate | | apply Hlate]; lia.
      Qed.

      Lemma loop_goes_with_j s t : s < t <= m -> q s = q t -> goes_with_j t.
      Proof.
        intros Hst Hloop. destruct (lt_eq_lt_dec t j) as [[Hbefore | ->] | Hafter].
        - apply (step_3 (only j ∪ range s t)); try sets.
          apply cut_loop_before; auto; sets.
        - apply (step_3 (only j)); auto; sets.
        - destruct (step_4 s t Hst Hafter Hloop).
      Qed.

      Lemma step_5 : ~ ~ exists i, 1 <= i <= m /\ ~ loose i /\ goes_with_j i.
      Proof.
        intro Hnone. destruct has_gap as [Y0 Hgap0]. apply (short_v Y0 Hgap0).
        intros (Y & (HY & Z & HYZ & HZ) & state & Hstate & Hdistinct).
        (* Each of 0 to m enters a new state, or is loose and so is one of the positions of v. *)
        enough (S m <= 2 * n) by lia.
        apply (pigeonhole (fun t hole =>
          (hole = q t /\ forall s, s < t -> q s <> q t) \/
          (hole = n + state t /\ 1 <= t /\ Y t = false))).
        - intros t Ht Hno_hole. pose proof (states_are_few empty t : q t < n).
          apply Hno_hole. exists (q t). split; [lia |]. left. split; [reflexivity |].
          intros s Hs Hloop. apply Hnone. exists t.
          repeat split; try lia; [| apply (loop_goes_with_j s); auto; lia].
          intro Hloose. destruct (Y t) eqn:HYt.
          + apply HY, (rule_of_between (only t) Y Z t); auto; try sets.
            now intros p ->%Nat.eqb_eq.
          + apply Hno_hole. exists (n + state t). specialize (Hstate t). split; [lia | right; lia].
        - intros s t hole Hst.
          pose proof (states_are_few empty s : q s < n). pose proof (states_are_few empty t : q t < n).
          intros [[Hs _] | (Hs & Hs1 & HYs)] [[Ht Hnew] | (Ht & _ & HYt)]; try lia.
          + apply (Hnew s); lia.
          + apply (Hdistinct s t); auto; lia.
      Qed.

      Section LastTied.
        Variable i : nat.
        Hypothesis i_is_position : 1 <= i <= m.
        Hypothesis i_is_not_loose : ~ loose i.
        Hypothesis i_goes_with_j : goes_with_j i.
        Hypothesis i_is_last : forall p, i < p <= m -> ~ (~ loose p /\ goes_with_j p).

        Let r := run (only i).

        Lemma i_is_early : i <= e.
        Proof. apply Nat.nlt_ge. intro Hlate. now apply i_is_not_loose, step_3_late. Qed.

        Lemma step_6 s t : i <= s < t -> t < j -> r s <> r t.
        Proof.
          intros Hs Ht Hloop.
          assert (Hwith : removable (only i ∪ only j ∪ range s t)).
          { apply cut_loop; [lia | | exact i_goes_with_j].
            rewrite (run_alike _ (only i) s), (run_alike _ (only i) t); auto; sets. }
          apply (i_is_last t); [lia |]. split; [| apply (step_3 _ t Hwith); sets].
          intro Hloose. apply i_is_not_loose, (cut_loop (only i) s t); [lia | exact Hloop |].
          apply (rule_of_between (only t) _ (only i ∪ only j ∪ range s t) t); auto; sets.
        Qed.

        Lemma step_7 : False.
        Proof.
          pose proof i_is_early as Hi.
          assert (Hends : e + (m - j) <= n).
          { apply step_4_count; try lia. intros. apply step_4; lia. }
          assert (Hmiddle : j - i <= n).
          { apply (distinct_values (fun t => r (i + t))); [intro; apply states_are_few |].
            intros. apply step_6; lia. }
          (* Both lists hold all n states, so r j is in the one, and q j in the other. *)
          apply (some_loop (only i) i). intros s t Hs Ht Hr.
          destruct (lt_dec t j) as [Hbefore | Hat]; [exact (step_6 s t Hs Hbefore Hr) |].
          replace t with j in * by lia.
          enough (e + (m - (j - 1)) <= n) by lia.
          apply step_4_count; try lia. intros s' t' Hs' Ht' Hwhich Hq.
          destruct (lt_dec j t') as [Hafter | Hat']; [exact (step_4 s' t' Hs' Hafter Hq) |].
          replace t' with j in * by lia.
          apply i_is_not_loose, (cut_loop (only i) s j); [lia | exact Hr |].
          apply (rule_of_between (only j) _ (range s' j) j); auto; try sets.
          apply loop_is_removable; [lia | exact Hq].
        Qed.
      End LastTied.

      Lemma steps_5_to_7 : False.
      Proof.
        apply step_5. intros (p & Hp & Htied).
        apply (take_last (fun i => ~ loose i /\ goes_with_j i) m p); [lia | exact Htied |].
        intros i Hi [Hnot_loose Hwith] Hlast. apply (step_7 i); auto; lia.
      Qed.
    End LastLoose.

    (** Step 2 finds j. *)
    Lemma steps_2_to_7 : False.
    Proof.
      apply (some_loop empty e). intros s t Hs Ht Hloop.
      apply (take_last loose m t); [lia | apply (late_loop_is_loose s); auto; lia |].
      intros j Hj Hloose Hlast. apply (steps_5_to_7 j); auto; lia.
    Qed.
  End LongWord.

  Theorem few_positions : m < 2 * n.
  Proof.
    apply Nat.nle_gt. intro Hlong.
    apply (some_loop empty 0). intros s t Hs Ht Hloop.
    apply (take_least (fun e => e <= n /\ exists d, d < e /\ q d = q e) t).
    - split; [lia |]. exists s. split; [lia | exact Hloop].
    - intros e (He & d & Hd & Hfirst) Hleast. apply (steps_2_to_7 Hlong d e); [auto |].
      intros s' t' Hst Hearlier. apply (Hleast t'); [lia |].
      split; [lia |]. exists s'. split; [lia | exact Hearlier].
  Qed.
End Run.
