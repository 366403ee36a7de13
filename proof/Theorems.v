(** * The two claims of [Statement.v]

    For each, Coq must print "Closed under the global context", which means that the proof
    rests on no axiom and has no admitted step. *)

Require Import List.
Require Import Statement Bound Reached.

Theorem upper_bound : Statement.bound_holds.
Proof. exact @short_witness. Qed.

Theorem lower_bound : Statement.bound_is_reached.
Proof.
  intros n Hn. exists (counter n Hn). split; [| split].
  - apply counter_accepts.
  - do 3 eexists. split; [apply counter_has_witness | apply repeat_length].
  - apply counter_has_no_shorter.
Qed.

Print Assumptions upper_bound.
Print Assumptions lower_bound.
