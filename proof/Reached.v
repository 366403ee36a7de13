(** * The bound is reached

    The DFA for a^(n-1) (a^n)* counts letters modulo n. Its shortest member has n - 1 letters,
    and the next has 2n - 1. *)

Require Import Arith Lia List.
Require Fin.
Require Import Statement Bound.
Import ListNotations.

Lemma subword_of_repeat short long : short <= long -> subword (repeat tt short) (repeat tt long).
Proof. induction 1; [apply subword_refl | now constructor]. Qed.

Lemma subword_of_same_length {Letter} (u w : list Letter) :
  subword u w -> length w <= length u -> u = w.
Proof.
  induction 1 as [| a u w _ IH | a u w Hsubword _]; simpl; intro Hlength; [reflexivity | |].
  - f_equal. apply IH. lia.
  - apply subword_length in Hsubword. lia.
Qed.

Section Counter.
  Variable n : nat.
  Hypothesis two_or_more : n >= 2.

  Let not_zero : n <> 0.
  Proof. lia. Qed.

  Definition remainder (k : nat) : Fin.t n := Fin.of_nat_lt (Nat.mod_upper_bound k n not_zero).

  Lemma number_of_remainder k : number (remainder k) = k mod n.
  Proof. unfold number, remainder. now rewrite Fin.to_nat_of_nat. Qed.

  Definition counter : dfa unit n := {|
    start := remainder 0;
    step := fun state _ => remainder (number state + 1);
    final := fun state => number state =? n - 1
  |}.

  Lemma counter_counts w : number (fold_left (step counter) w (start counter)) = length w mod n.
  Proof.
    induction w as [| a w IH] using rev_ind; [apply number_of_remainder |].
    rewrite fold_left_app, app_length. cbn [fold_left length]. unfold step at 1, counter at 1.
    now rewrite number_of_remainder, IH, Nat.add_mod_idemp_l.
  Qed.

  Lemma counter_accepts w : accepts counter w <-> exists k, length w = (n - 1) + k * n.
  Proof.
    unfold accepts, final, counter at 1. rewrite counter_counts, Nat.eqb_eq. split.
    - intros <-. exists (length w / n). pose proof (Nat.div_mod (length w) n not_zero). lia.
    - intros [k ->]. rewrite Nat.mod_add, Nat.mod_small; lia.
  Qed.

  Lemma counter_has_witness :
    witness counter (repeat tt (n - 1)) (repeat tt n) (repeat tt (2 * n - 1)).
  Proof.
    unfold witness. rewrite !counter_accepts, !repeat_length.
    repeat split; try (apply subword_of_repeat; lia).
    - exists 0. lia.
    - intros [[| k] Hlength]; lia.
    - exists 1. lia.
  Qed.

  (** With only n - 1 letters, w would be no longer than u, and so would be v. *)
  Lemma counter_has_no_shorter u v w : witness counter u v w -> length w >= 2 * n - 1.
  Proof.
    intros (Huv%subword_length & Hvw & [j Hu]%counter_accepts & Hv & Hw).
    destruct (proj1 (counter_accepts w) Hw) as [[| k] Hlength]; [| lia].
    destruct Hv. rewrite (subword_of_same_length v w Hvw); [exact Hw | lia].
  Qed.
End Counter.
