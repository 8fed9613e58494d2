// Verbs with a particle.

class particle: VP#vp { V+#verb  Prt+#particle @next }
class late_particle: VP#vp { V+#verb  Prt+#particle @last }

// John wakes up
family particle = active_clauses & particle

// John picks up the book and picks it up, but not *John picks up it
family particle_object =
    particle_first = active_clauses & particle & slot(NP, [object, pronoun=-])
  | particle_last = active_clauses & slot_before(NP, object) & late_particle
  | particle = all_object_gaps & object_gap & late_particle
  | particle_passive = passive_clauses & particle

// John looks forward to the party
family particle_pp = active_clauses & particle & preposition

// John gives up smoking
family particle_gerund = active_clauses & particle & slot(VP, ing)

// John finds out that Mary sleeps, or who sleeps
family particle_clausal = active_clauses & particle & slot(S, finite_clause)
