%{ "%}" %}
%code { /* } */ <% %> '}' }
%define api.prefix {a}
// x
%glr-parser
%%
