# toyc, a compiler that embeds Emend.
