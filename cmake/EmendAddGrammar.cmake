# emend_add_grammar: generates the tables of a Bison grammar and adds them to a target.
