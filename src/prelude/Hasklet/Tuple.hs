{-# LANGUAGE NoImplicitPrelude #-}
-- | A long tuple as the pair of its first component and the rest, so that its instances can be those of the pair.
module Hasklet.Tuple where

peel3 :: (a, b, c) -> (a, (b, c))
peel3 (a, b, c) = (a, (b, c))

unpeel3 :: (a, (b, c)) -> (a, b, c)
unpeel3 (a, (b, c)) = (a, b, c)

peel4 :: (a, b, c, d) -> (a, (b, c, d))
peel4 (a, b, c, d) = (a, (b, c, d))

unpeel4 :: (a, (b, c, d)) -> (a, b, c, d)
unpeel4 (a, (b, c, d)) = (a, b, c, d)

peel5 :: (a, b, c, d, e) -> (a, (b, c, d, e))
peel5 (a, b, c, d, e) = (a, (b, c, d, e))

unpeel5 :: (a, (b, c, d, e)) -> (a, b, c, d, e)
unpeel5 (a, (b, c, d, e)) = (a, b, c, d, e)

peel6 :: (a, b, c, d, e, f) -> (a, (b, c, d, e, f))
peel6 (a, b, c, d, e, f) = (a, (b, c, d, e, f))

unpeel6 :: (a, (b, c, d, e, f)) -> (a, b, c, d, e, f)
unpeel6 (a, (b, c, d, e, f)) = (a, b, c, d, e, f)

peel7 :: (a, b, c, d, e, f, g) -> (a, (b, c, d, e, f, g))
peel7 (a, b, c, d, e, f, g) = (a, (b, c, d, e, f, g))

unpeel7 :: (a, (b, c, d, e, f, g)) -> (a, b, c, d, e, f, g)
unpeel7 (a, (b, c, d, e, f, g)) = (a, b, c, d, e, f, g)

peel8 :: (a, b, c, d, e, f, g, h) -> (a, (b, c, d, e, f, g, h))
peel8 (a, b, c, d, e, f, g, h) = (a, (b, c, d, e, f, g, h))

unpeel8 :: (a, (b, c, d, e, f, g, h)) -> (a, b, c, d, e, f, g, h)
unpeel8 (a, (b, c, d, e, f, g, h)) = (a, b, c, d, e, f, g, h)

peel9 :: (a, b, c, d, e, f, g, h, i) -> (a, (b, c, d, e, f, g, h, i))
peel9 (a, b, c, d, e, f, g, h, i) = (a, (b, c, d, e, f, g, h, i))

unpeel9 :: (a, (b, c, d, e, f, g, h, i)) -> (a, b, c, d, e, f, g, h, i)
unpeel9 (a, (b, c, d, e, f, g, h, i)) = (a, b, c, d, e, f, g, h, i)

peel10 :: (a, b, c, d, e, f, g, h, i, j) -> (a, (b, c, d, e, f, g, h, i, j))
peel10 (a, b, c, d, e, f, g, h, i, j) = (a, (b, c, d, e, f, g, h, i, j))

unpeel10 :: (a, (b, c, d, e, f, g, h, i, j)) -> (a, b, c, d, e, f, g, h, i, j)
unpeel10 (a, (b, c, d, e, f, g, h, i, j)) = (a, b, c, d, e, f, g, h, i, j)

peel11 :: (a, b, c, d, e, f, g, h, i, j, k) -> (a, (b, c, d, e, f, g, h, i, j, k))
peel11 (a, b, c, d, e, f, g, h, i, j, k) = (a, (b, c, d, e, f, g, h, i, j, k))

unpeel11 :: (a, (b, c, d, e, f, g, h, i, j, k)) -> (a, b, c, d, e, f, g, h, i, j, k)
unpeel11 (a, (b, c, d, e, f, g, h, i, j, k)) = (a, b, c, d, e, f, g, h, i, j, k)

peel12 :: (a, b, c, d, e, f, g, h, i, j, k, l) -> (a, (b, c, d, e, f, g, h, i, j, k, l))
peel12 (a, b, c, d, e, f, g, h, i, j, k, l) = (a, (b, c, d, e, f, g, h, i, j, k, l))

unpeel12 :: (a, (b, c, d, e, f, g, h, i, j, k, l)) -> (a, b, c, d, e, f, g, h, i, j, k, l)
unpeel12 (a, (b, c, d, e, f, g, h, i, j, k, l)) = (a, b, c, d, e, f, g, h, i, j, k, l)

peel13 :: (a, b, c, d, e, f, g, h, i, j, k, l, m) -> (a, (b, c, d, e, f, g, h, i, j, k, l, m))
peel13 (a, b, c, d, e, f, g, h, i, j, k, l, m) = (a, (b, c, d, e, f, g, h, i, j, k, l, m))

unpeel13 :: (a, (b, c, d, e, f, g, h, i, j, k, l, m)) -> (a, b, c, d, e, f, g, h, i, j, k, l, m)
unpeel13 (a, (b, c, d, e, f, g, h, i, j, k, l, m)) = (a, b, c, d, e, f, g, h, i, j, k, l, m)

peel14 :: (a, b, c, d, e, f, g, h, i, j, k, l, m, n) -> (a, (b, c, d, e, f, g, h, i, j, k, l, m, n))
peel14 (a, b, c, d, e, f, g, h, i, j, k, l, m, n) = (a, (b, c, d, e, f, g, h, i, j, k, l, m, n))

unpeel14 :: (a, (b, c, d, e, f, g, h, i, j, k, l, m, n)) -> (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
unpeel14 (a, (b, c, d, e, f, g, h, i, j, k, l, m, n)) = (a, b, c, d, e, f, g, h, i, j, k, l, m, n)

peel15 :: (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) -> (a, (b, c, d, e, f, g, h, i, j, k, l, m, n, o))
peel15 (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) = (a, (b, c, d, e, f, g, h, i, j, k, l, m, n, o))

unpeel15 :: (a, (b, c, d, e, f, g, h, i, j, k, l, m, n, o)) -> (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
unpeel15 (a, (b, c, d, e, f, g, h, i, j, k, l, m, n, o)) = (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
