(** * From sets of positions to words

    [Positions.v] shows that a word which cannot be shortened has under 2n letters. This file
    relates sets of positions to subwords, and shortens a witness until it cannot be. *)

Require Import Arith Bool Lia List.
Require Fin.
Require Import Statement Counting Positions.
Import ListNotations.

Section Subwords.
  Context {Letter : Type}.
  Implicit Types u v w : list Letter.

  Lemma subword_refl w : subword w w.
  Proof. induction w; now constructor. Qed.

  Lemma subword_trans u v w : subword u v -> subword v w -> subword u w.
  Proof.
    intros Huv Hvw. revert u Huv. induction Hvw; intros x Hx; [exact Hx | |].
    - inversion Hx; subst; constructor; auto.
    - constructor. auto.
  Qed.

  Lemma subword_length u w : subword u w -> length u <= length w.
  Proof. induction 1; simpl; lia. Qed.

  Fixpoint subwords w : list (list Letter) :=
    match w with
    | [] => [[]]
    | a :: rest => map (cons a) (subwords rest) ++ subwords rest
    end.

  Lemma in_subwords u w : In u (subwords w) <-> subword u w.
  Proof.
    split.
    - revert u. induction w as [| a w IH]; simpl; intros u Hin.
      + destruct Hin as [<- | []]. constructor.
      + apply in_app_or in Hin as [(rest & <- & Hin)%in_map_iff | Hin]; constructor; auto.
    - induction 1; simpl; auto using in_or_app, in_map.
  Qed.

  (** A word has finitely many subwords, so they can all be tried. *)
  Lemma some_subword (P : list Letter -> Prop) w : (forall u, P u \/ ~ P u) ->
    (exists u, subword u w /\ P u) \/ ~ (exists u, subword u w /\ P u).
  Proof.
    intro Hdecide. setoid_rewrite <- in_subwords.
    induction (subwords w) as [| u rest IH]; [firstorder |].
    destruct (Hdecide u); [left; exists u; simpl; auto |].
    destruct IH as [(x & Hin & HP) | Hnone]; [left; exists x; simpl; auto |].
    right. intros (x & [<- | Hin] & HP); eauto.
  Qed.

  (** The set that [X] is once the first position is gone. *)
  Definition shifted (X : set) : set := fun p => X (S p).

  (** The word without the positions in [X], which are counted from 1. *)
  Fixpoint without (X : set) w : list Letter :=
    match w with
    | [] => []
    | a :: rest => if X 1 then without (shifted X) rest else a :: without (shifted X) rest
    end.

  Lemma without_none w : forall X, (forall p, X p = false) -> without X w = w.
  Proof. induction w as [| a w IH]; intros X H; simpl; [| rewrite H, IH; unfold shifted]; auto. Qed.

  Lemma without_more w : forall X Y, X ⊆ Y -> subword (without Y w) (without X w).
  Proof.
    induction w as [| a w IH]; intros X Y H; simpl; [constructor |].
    assert (Hrest := IH (shifted X) (shifted Y) (fun p => H (S p))).
    destruct (X 1) eqn:HX; [rewrite (H 1 HX); exact Hrest |].
    destruct (Y 1); now constructor.
  Qed.

  Lemma without_is_subword X w : subword (without X w) w.
  Proof. rewrite <- (without_none w empty) at 2 by reflexivity. now apply without_more. Qed.

  Lemma without_is_shorter w : forall X p, 1 <= p <= length w -> X p = true ->
    length (without X w) < length w.
  Proof.
    induction w as [| a w IH]; simpl; intros X p Hp HX; [lia |].
    destruct (X 1) eqn:Hfirst.
    - apply Nat.lt_succ_r, subword_length, without_is_subword.
    - destruct p as [| [| p]]; [lia | congruence |].
      simpl. apply -> Nat.succ_lt_mono. apply (IH _ (S p)); [lia | exact HX].
  Qed.

  (** The set that has position 1 if [first] says so, and then goes on as [X] does. *)
  Definition before (first : bool) (X : set) : set :=
    fun p => match p with 0 => false | 1 => first | S (S later) => X (S later) end.

  Lemma without_alike w : forall X Y, (forall p, X (S p) = Y (S p)) -> without X w = without Y w.
  Proof.
    induction w as [| a w IH]; intros X Y H; simpl; [reflexivity |].
    now rewrite H, (IH (shifted X) (shifted Y)) by (intro; apply H).
  Qed.

  Lemma subwords_as_sets v w : subword v w -> forall u, subword u v ->
    exists Y Z, Y ⊆ Z /\ without Y w = v /\ without Z w = u.
  Proof.
    assert (Hbefore : forall first X w, without (shifted (before first X)) w = without X w)
      by (intros; now apply without_alike).
    assert (Hextend : forall (y z : bool) Y Z, (y = true -> z = true) -> Y ⊆ Z -> before y Y ⊆ before z Z)
      by (intros y z Y Z Hfirst Hrest [| [| p]]; simpl; auto).
    induction 1 as [| a v w _ IH | a v w _ IH]; intros u Hu.
    - exists empty, empty. inversion Hu. now repeat split.
    - inversion Hu as [| ? rest ? Hrest | ? ? ? Hrest]; subst;
        destruct (IH _ Hrest) as (Y & Z & HYZ & <- & <-).
      + exists (before false Y), (before false Z). simpl. rewrite !Hbefore. auto.
      + exists (before false Y), (before true Z). simpl. rewrite !Hbefore. auto.
    - destruct (IH _ Hu) as (Y & Z & HYZ & <- & <-).
      exists (before true Y), (before true Z). simpl. rewrite !Hbefore. auto.
  Qed.

  Lemma without_last w a : forall X,
    without X (w ++ [a]) = without X w ++ if X (S (length w)) then [] else [a].
  Proof.
    induction w as [| b w IH]; intro X; simpl; [now destruct (X 1) |].
    rewrite IH. now destruct (X 1).
  Qed.
End Subwords.

Section Automaton.
  Context {Letter : Type} {n : nat} (M : dfa Letter n).

  Definition number (state : Fin.t n) : nat := proj1_sig (Fin.to_nat state).

  Definition state_of (k : nat) : Fin.t n :=
    match lt_dec k n with left small => Fin.of_nat_lt small | right _ => start M end.

  Lemma number_is_small state : number state < n.
  Proof. exact (proj2_sig (Fin.to_nat state)). Qed.

  Lemma state_of_number state : state_of (number state) = state.
  Proof.
    unfold state_of. destruct (lt_dec _ _) as [small | large].
    - rewrite (Fin.of_nat_ext small (proj2_sig (Fin.to_nat state))). apply Fin.of_nat_to_nat_inv.
    - destruct (large (number_is_small state)).
  Qed.

  Section Word.
    Variable w : list Letter.

    (** What the letter at a position does to the number of a state. *)
    Definition move (position k : nat) : nat :=
      match nth_error w (position - 1) with
      | Some a => number (step M (state_of k) a)
      | None => k
      end.

    Let run_of := run (number (start M)) move.
    Let removes := removable (length w) (number (start M)) move (fun k => final M (state_of k)).

    Lemma run_is_small X t : run_of X t < n.
    Proof.
      unfold run_of. induction t as [| t IH]; simpl; [apply number_is_small |].
      destruct (X (S t)); [exact IH |]. unfold move at 1.
      destruct (nth_error _ _); [apply number_is_small | exact IH].
    Qed.

    Lemma run_of_prefix X prefix : forall rest, w = prefix ++ rest ->
      run_of X (length prefix) = number (fold_left (step M) (without X prefix) (start M)).
    Proof.
      induction prefix as [| a prefix IH] using rev_ind; intros rest Hw; [reflexivity |].
      rewrite <- app_assoc in Hw. specialize (IH _ Hw).
      rewrite without_last, fold_left_app, last_length. unfold run_of in *. simpl. rewrite IH.
      destruct (X (S (length prefix))); [reflexivity |].
      unfold move. simpl. rewrite Nat.sub_0_r, Hw, nth_error_app2, Nat.sub_diag by auto.
      simpl. now rewrite state_of_number.
    Qed.

    Lemma removes_iff X : removes X <-> accepts M (without X w).
    Proof.
      unfold removes, removable. fold run_of.
      now rewrite (run_of_prefix X w []), state_of_number by now rewrite app_nil_r.
    Qed.

    Lemma unshortenable_is_short u v : witness M u v w ->
      (forall u' v' w', witness M u' v' w' -> subword w' w -> ~ length w' < length w) ->
      length w < 2 * n.
    Proof.
      intros (Huv & Hvw & Hu & Hv & Hw) Hleast.
      apply (few_positions n _ (number (start M)) move (fun k => final M (state_of k)));
        unfold gap; fold removes.
      - exact run_is_small.
      - now rewrite removes_iff, without_none.
      - destruct (subwords_as_sets v w Hvw u Huv) as (Y & Z & HYZ & <- & <-).
        exists Y. rewrite removes_iff. split; [exact Hv |]. exists Z. now rewrite removes_iff.
      - intros X Y Z p Hp HXp HXY HYZ. rewrite !removes_iff. intros HX HZ.
        apply not_false_is_true. intro Hrejected.
        apply (Hleast (without Z w) (without Y w) (without X w)).
        + repeat split; auto using without_more. unfold accepts. congruence.
        + apply without_is_subword.
        + now apply (without_is_shorter w X p).
    Qed.
  End Word.

  Definition has_short_witness (w : list Letter) : Prop :=
    exists w', subword w' w /\ (length w' <= 2 * n - 1 /\ accepts M w' /\
    exists v', subword v' w' /\ (~ accepts M v' /\
    exists u', subword u' v' /\ accepts M u')).

  Lemma short_witness_is_decidable w : has_short_witness w \/ ~ has_short_witness w.
  Proof.
    assert (Haccepts : forall x, accepts M x \/ ~ accepts M x)
      by (intro x; unfold accepts; destruct (final M _); auto).
    apply some_subword. intro w'.
    apply Decidable.dec_and; [apply dec_le |]. apply Decidable.dec_and; [apply Haccepts |].
    apply some_subword. intro v'.
    apply Decidable.dec_and; [apply Decidable.dec_not, Haccepts | now apply some_subword].
  Qed.

  Theorem short_witness u v w : witness M u v w ->
    exists u' v' w', witness M u' v' w' /\ subword w' w /\ length w' <= 2 * n - 1.
  Proof.
    intro Hwitness. destruct (short_witness_is_decidable w) as [Hshort | Hnone].
    { destruct Hshort as (w' & ? & ? & ? & v' & ? & ? & u' & ? & ?).
      exists u', v', w'. now repeat split. }
    exfalso.
    apply (take_least (fun size => exists u' v' w',
      witness M u' v' w' /\ subword w' w /\ length w' = size) (length w)).
    { exists u, v, w. auto using subword_refl. }
    intros size (u' & v' & w' & Hwitness' & Hinside & <-) Hleast.
    assert (Hlength : length w' < 2 * n).
    { apply (unshortenable_is_short w' u' v' Hwitness'). intros x y z Hxyz Hz Hshorter.
      apply (Hleast _ Hshorter). exists x, y, z. eauto using subword_trans. }
    destruct Hwitness' as (? & ? & ? & ? & ?). apply Hnone.
    exists w'. repeat split; [assumption | lia | assumption |]. exists v'. eauto.
  Qed.
End Automaton.
