// Bundles of features for the other files.

features sg: [agr=[num=sing, pers=3, 3rdsing=+]]
features pl: [agr=[num=plur, pers=3, 3rdsing=-]]
features finite: [mode=ind, assign-case=nom, assign-comp=ind_nil|that|if|whether]
features present: [finite, tense=pres]
features past: [finite, tense=past]
features not-3sg: [present, agr.3rdsing=-]

// A noun phrase that has no determiner yet, and one that can take none.
features bare: [wh=-, refl=-, definite=-, quan=-, card=-, const=-, decreas=-, gen=-]
features determined: [definite=+, quan=-, card=-, const=-, decreas=-, gen=-]
features argument: [case=nom|acc]

// What a modifier passes up from its foot to its root. Each is written at both nodes.
features verbal: [mode=?mode, tense=?tense, agr=?agr, assign-case=?case, assign-comp=?assign, mainv=?main,
  passive=?passive]
features nominal: [agr=?agr, case=?case, wh=?wh, pron=?pron, definite=?definite, quan=?quan, card=?card,
  const=?const, decreas=?decreas, gen=?gen, conj=?conj]
features clausal: [mode=?mode, tense=?tense, agr=?agr, assign-case=?case, assign-comp=?assign, comp=nil,
  inv=?inv, invlink=?link, wh=?wh, extracted=?extracted]

// A statement or command, a whole sentence with no subject, and a clause that a wh-word introduces.
features statement: [mode=ind|imp, comp=nil, punct.term=nil]
features utterance: [mode=imp, comp=nil, inv=-, extracted=-, wh=-]
features embedded: [mode=ind|inf, comp=nil, inv=-, extracted=-, wh=-, assign-comp=ind_nil|inf_nil,
  punct=[term=nil, struct=nil]]
