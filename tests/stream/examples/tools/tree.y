%%
tree: 'x' | '(' tree ',' tree ')';
