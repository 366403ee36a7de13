(** * Extremes, and the pigeonhole principle

    The main argument derives a contradiction. While the goal is [False], a proof may split on
    any proposition and pick the least or last number with any property, with no axiom. The
    lemmas here are stated in that form. *)

Require Import Arith Lia List.

Lemma take_least (P : nat -> Prop) t :
  P t -> (forall least, P least -> (forall s, s < least -> ~ P s) -> False) -> False.
Proof.
  intros Ht Hleast. revert Ht. induction t as [t IH] using lt_wf_ind.
  intro Ht. exact (Hleast t Ht IH).
Qed.

Lemma take_last (P : nat -> Prop) bound t :
  t <= bound -> P t ->
  (forall last, t <= last <= bound -> P last -> (forall s, last < s <= bound -> ~ P s) -> False) ->
  False.
Proof.
  intros Hbound Ht Hlast.
  apply (take_least (fun gap => t <= bound - gap /\ P (bound - gap)) (bound - t)).
  - replace (bound - (bound - t)) with t by lia. auto.
  - intros gap [Hgap HP] Hleast. apply (Hlast (bound - gap)); [lia | exact HP |].
    intros s Hs HPs. apply (Hleast (bound - s)); [lia |].
    replace (bound - (bound - s)) with s by lia. split; [lia | exact HPs].
Qed.

(** If each of [count] pigeons sits in a hole below [holes], and no two share one, then there
    are enough holes. *)
Lemma pigeonhole (sits : nat -> nat -> Prop) count holes :
  (forall t, t < count -> ~ ~ exists hole, hole < holes /\ sits t hole) ->
  (forall s t hole, s < t < count -> sits s hole -> sits t hole -> False) ->
  count <= holes.
Proof.
  intros Hsome Hapart.
  assert (Hlist : forall k, k <= count -> ~ ~ exists used,
    length used = k /\ NoDup used /\
    forall hole, In hole used -> hole < holes /\ exists t, t < k /\ sits t hole).
  { induction k as [| k IH]; intros Hk Hnone.
    - apply Hnone. exists nil. repeat split; [constructor | contradiction | contradiction].
    - apply IH; [lia |]. intros (used & Hlength & Hdistinct & Hused).
      apply (Hsome k); [lia |]. intros (new & Hnew & Hsits).
      apply Hnone. exists (new :: used). split; [simpl; lia | split].
      + constructor; [| exact Hdistinct]. intro Hin.
        destruct (Hused new Hin) as (_ & t & Ht & Hsits_t). apply (Hapart t k new); auto.
      + intros hole [<- | Hin]; [split; [exact Hnew | exists k; auto] |].
        destruct (Hused hole Hin) as (Hhole & t & Ht & Hsits_t).
        split; [exact Hhole | exists t; auto]. }
  apply Nat.nlt_ge. intro Htoo_many.
  apply (Hlist count (le_n _)). intros (used & Hlength & Hdistinct & Hused).
  assert (Hfits : length used <= length (seq 0 holes)).
  { apply NoDup_incl_length; [exact Hdistinct |].
    intros hole Hin. apply in_seq. apply Hused in Hin. lia. }
  rewrite seq_length in Hfits. lia.
Qed.

Lemma distinct_values (f : nat -> nat) count bound :
  (forall t, f t < bound) -> (forall s t, s < t < count -> f s <> f t) -> count <= bound.
Proof.
  intros Hbound Hdistinct. apply (pigeonhole (fun t hole => f t = hole)).
  - intros t _ Hnone. apply Hnone. eauto.
  - intros s t hole Hst Hs Ht. apply (Hdistinct s t Hst). congruence.
Qed.
