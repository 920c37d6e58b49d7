package automata

// clauses are the templates for one sort of automaton, each list in the order of trying.
type clauses struct {
	lines   []template // whole moves that fill a line
	moves   []template // whole moves
	arrows  []template // two states with labels inside the arrow
	sources []template // left sides, which targets follow
	grouped []template // left sides whose state stands in a heading
	targets []template // the last one has no brackets
	listed  []template // targets with commas in what is pushed
	edges   []template // two states, which labels follow
	labels  []template
}

var (
	arrowTemplates = []template{"P—L→Q.", "P→^{L}Q.", "P→_{L}Q."}
	edgeTemplates  = []template{"P→Q;", "P␣»Q;"}
)

var pdaClauses = clauses{
	lines: []template{"P,A,X,Q,Y$", "[P,A,X,Q,Y]$", "P␣a␣x␣Q␣y$", "P␣a␣x→Q␣Y$", "P␣a␣x→Q,Y$", "%1x→&Y$"},
	moves: []template{
		"((P,A,X),(Q,Y)).", "((P,A,X),Q,Y).", "(P,A,X,(Q,Y)).", "δ(P,A,X,Q,Y).", "(Q,Y)∈δ(P,A,X).", "(P,X)—A→(Q,Y).",
	},
	arrows:  arrowTemplates,
	sources: []template{"δ(P,A,X)=", "P,A,X→", "P,A,X=", "P:A,X→", "δ(P,A,X)|"},
	grouped: []template{"A,X→", "(A,X)="},
	targets: []template{"(Q,Y).", "Q,Y."},
	listed:  []template{"(Q,W)."},
	edges:   edgeTemplates,
	labels:  []template{"(A~X/Y).", "[A~X/Y].", "(A,X)/Y.", "A~X/Y."},
}

// stateLastClauses are those of the books that write what is pushed before the next state.
var stateLastClauses = clauses{
	lines:   []template{"P,A,X,Y,Q$"},
	moves:   []template{"((P,A,X),(Y,Q)).", "δ(P,A,X,Y,Q).", "(Y,Q)∈δ(P,A,X)."},
	sources: []template{"δ(P,A,X)="},
	targets: []template{"(Y,Q).", "Y,Q."},
}

var nfaClauses = clauses{
	lines:   []template{"P,A,Q$", "P␣a␣Q$"},
	moves:   []template{"((P,A),Q).", "δ(P,A,Q).", "Q∈δ(P,A)."},
	arrows:  arrowTemplates,
	sources: []template{"δ(P,A)=", "P,A→", "P,A=", "P:A→", "P␣a→"},
	grouped: []template{"A→"},
	targets: []template{"Q."},
	edges:   edgeTemplates,
	labels:  []template{"A."},
}
