#!/usr/bin/env python3
"""Every construct of Python 3.8, for tests that damage it."""
from __future__ import annotations
from ..a.b import (c as d, e,)
from . import *
import os.path as p, sys


@decorator.call(1, key=2)
class A(B, *bases, metaclass=M, **more):
    x: int = 0
    (y): str

    async def f(self, a, b=1, /, c=2, *rest: int, d, e: int = 3, **more) -> None:
        global g, h
        async with a as (i, j), b as k.l:
            await c[1:2, ::3, ...]
        async for m, *n in o:
            yield m, n
        return [q async for q in r if q if not s], {t: u for t, u in v}

    def g(a, *, b): nonlocal c; pass


[a, (b, *c)], d.e, f[0] = g = yield from h
del a, (b, c[1]), [d.e]
a **= -b + ~c @ d // 0x1F - 1_0.5e-3j << 2 | 3 & 4 ^ 5 % 6
z = lambda a, b=1, /, *c, d=2, **e: a if b is not c else d not in e
while (n := n - 1) >= 0 and a != b or not c:
    if a < b <= c:
        break
    elif {a, *b} == {**c, 'k': b'\x00' rb'\d'}:
        continue
    else:
        assert f(x for x in y), "text" 'more' \
            """long
text"""
else:
    raise E from None
try:
    print(f'{a!r:>{width}} and {b=}', *c, sep='', **d)
except (E, F) as error:
    raise
except:
    pass
else:
    (a, b), [], (), {}, (a,), True, False
finally:
    for a in b, c: pass
