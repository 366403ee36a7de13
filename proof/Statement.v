(** * What is proved

    This file has the definitions and the two claims, and no proof. [Theorems.v] proves
    both claims by name, so a reader need check no other file than these two.

    The terms are those of Brzozowski, Shallit and Xu, "Decision Problems for Convex
    Languages". A word is a list of letters. The alphabet is any type, finite or not. *)

Require Import List.
Require Fin.
Import ListNotations.

(** [subword u w] says that deleting some letters of [w], or none, gives [u]. *)
Inductive subword {Letter : Type} : list Letter -> list Letter -> Prop :=
| subword_nil : subword [] []
| subword_keep : forall a u w, subword u w -> subword (a :: u) (a :: w)
| subword_drop : forall a u w, subword u w -> subword u (a :: w).

(** A complete DFA with [n] states. The type [Fin.t n] has exactly [n] values. *)
Record dfa (Letter : Type) (n : nat) := {
  start : Fin.t n;
  step : Fin.t n -> Letter -> Fin.t n;
  final : Fin.t n -> bool
}.
Arguments start {Letter n}.
Arguments step {Letter n}.
Arguments final {Letter n}.

Definition accepts {Letter n} (M : dfa Letter n) (w : list Letter) : Prop :=
  final M (fold_left (step M) w (start M)) = true.

(** A witness against subword-convexity: [v] is rejected, and lies between two accepted words. *)
Definition witness {Letter n} (M : dfa Letter n) (u v w : list Letter) : Prop :=
  subword u v /\ subword v w /\ accepts M u /\ ~ accepts M v /\ accepts M w.

(** If there is a witness, then there is one whose longest word has at most 2n - 1 letters.
    That word can be found within the given one. *)
Definition bound_holds : Prop :=
  forall (Letter : Type) (n : nat) (M : dfa Letter n) (u v w : list Letter),
    witness M u v w ->
    exists u' v' w', witness M u' v' w' /\ subword w' w /\ length w' <= 2 * n - 1.

(** For each n >= 2, a DFA with n states accepts a^(n-1) (a^n)*, and its shortest witnesses
    have exactly 2n - 1 letters. The type [unit] is an alphabet of one letter. *)
Definition bound_is_reached : Prop :=
  forall n : nat, n >= 2 ->
    exists M : dfa unit n,
      (forall w, accepts M w <-> exists k, length w = (n - 1) + k * n) /\
      (exists u v w, witness M u v w /\ length w = 2 * n - 1) /\
      (forall u v w, witness M u v w -> length w >= 2 * n - 1).
