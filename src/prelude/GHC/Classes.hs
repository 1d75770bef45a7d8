{-# LANGUAGE NoImplicitPrelude #-}

module GHC.Classes (Eq (..), Ord (..), (&&), (||), not) where

import GHC.Types
import Hasklet.Prim
import Hasklet.Tuple

infix 4 ==, /=, <, <=, >, >=
infixr 3 &&
infixr 2 ||
infixr 1 `thenCompare`

(&&) :: Bool -> Bool -> Bool
x && y = if x then y else False

(||) :: Bool -> Bool -> Bool
x || y = if x then True else y

not :: Bool -> Bool
not x = if x then False else True

class Eq a where
  (==), (/=) :: a -> a -> Bool
  {-# MINIMAL (==) | (/=) #-}
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  {-# MINIMAL compare | (<=) #-}
  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = case compare x y of LT -> True; _ -> False
  x <= y = case compare x y of GT -> False; _ -> True
  x > y = case compare x y of GT -> True; _ -> False
  x >= y = case compare x y of LT -> False; _ -> True
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

thenCompare :: Ordering -> Ordering -> Ordering
thenCompare EQ later = later
thenCompare decided _ = decided

-- In GHC the instances for tuples are derived, so their operators rest on `<` and not on `compare`. It shows with a NaN.
thenLess :: Ordering -> Bool -> Bool
thenLess LT _ = True
thenLess EQ later = later
thenLess GT _ = False
{-# INLINE thenLess #-}

instance Eq Int where
  (==) = intEq
  (/=) = intNe

instance Ord Int where
  compare x y = if intLt x y then LT else if intEq x y then EQ else GT
  (<) = intLt
  (<=) = intLe
  (>) = intGt
  (>=) = intGe

instance Eq Word where
  (==) = wordEq
  (/=) = wordNe

instance Ord Word where
  compare x y = if wordLt x y then LT else if wordEq x y then EQ else GT
  (<) = wordLt
  (<=) = wordLe
  (>) = wordGt
  (>=) = wordGe

instance Eq Char where
  (==) = charEq
  (/=) = charNe

instance Ord Char where
  compare x y = if charLt x y then LT else if charEq x y then EQ else GT
  (<) = charLt
  (<=) = charLe
  (>) = charGt
  (>=) = charGe

instance Eq Double where
  (==) = doubleEq
  (/=) = doubleNe

instance Ord Double where
  compare x y = if doubleLt x y then LT else if doubleEq x y then EQ else GT
  (<) = doubleLt
  (<=) = doubleLe
  (>) = doubleGt
  (>=) = doubleGe

instance Eq Float where
  (==) = floatEq
  (/=) = floatNe

instance Ord Float where
  compare x y = if floatLt x y then LT else if floatEq x y then EQ else GT
  (<) = floatLt
  (<=) = floatLe
  (>) = floatGt
  (>=) = floatGe

instance Eq Bool where
  x == y = if x then y else not y

instance Ord Bool where
  compare False y = if y then LT else EQ
  compare True y = if y then EQ else GT

instance Eq Ordering where
  LT == LT = True
  EQ == EQ = True
  GT == GT = True
  _ == _ = False

instance Ord Ordering where
  compare x y = compare (constructorIndex x) (constructorIndex y)

instance Eq a => Eq [a] where
  left == right = go left right
    where
      go (x : xs) (y : ys) = x == y && go xs ys
      go [] [] = True
      go _ _ = False

instance Ord a => Ord [a] where
  compare left right = go left right
    where
      go (x : xs) (y : ys) = compare x y `thenCompare` go xs ys
      go (_ : _) [] = GT
      go [] (_ : _) = LT
      go [] [] = EQ

instance Eq () where
  () == () = True

instance Ord () where
  compare () () = EQ

instance (Eq a, Eq b) => Eq (a, b) where
  (a, b) == (a', b') = a == a' && b == b'

instance (Ord a, Ord b) => Ord (a, b) where
  compare (a, b) (a', b') = compare a a' `thenCompare` compare b b'
  (a, b) < (a', b') = compare a a' `thenLess` (b < b')
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c) => Eq (a, b, c) where
  (a, b, c) == (a', b', c') = a == a' && b == b' && c == c'

instance (Ord a, Ord b, Ord c) => Ord (a, b, c) where
  compare (a, b, c) (a', b', c') = compare a a' `thenCompare` compare b b' `thenCompare` compare c c'
  (a, b, c) < (a', b', c') = compare a a' `thenLess` ((b, c) < (b', c'))
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d) where
  (a, b, c, d) == (a', b', c', d') = a == a' && b == b' && c == c' && d == d'

instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d) where
  compare (a, b, c, d) (a', b', c', d') =
    compare a a' `thenCompare` compare b b' `thenCompare` compare c c' `thenCompare` compare d d'
  (a, b, c, d) < (a', b', c', d') = compare a a' `thenLess` ((b, c, d) < (b', c', d'))
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e) where
  (a, b, c, d, e) == (a', b', c', d', e') = a == a' && b == b' && c == c' && d == d' && e == e'

instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e) where
  compare (a, b, c, d, e) (a', b', c', d', e') = compare a a' `thenCompare` compare (b, c, d, e) (b', c', d', e')
  (a, b, c, d, e) < (a', b', c', d', e') = compare a a' `thenLess` ((b, c, d, e) < (b', c', d', e'))
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f) where
  (a, b, c, d, e, f) == (a', b', c', d', e', f') = a == a' && b == b' && c == c' && d == d' && e == e' && f == f'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f) where
  compare (a, b, c, d, e, f) (a', b', c', d', e', f') =
    compare a a' `thenCompare` compare (b, c, d, e, f) (b', c', d', e', f')
  (a, b, c, d, e, f) < (a', b', c', d', e', f') =
    compare a a' `thenLess` ((b, c, d, e, f) < (b', c', d', e', f'))
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g) where
  (a, b, c, d, e, f, g) == (a', b', c', d', e', f', g') =
    a == a' && b == b' && c == c' && d == d' && e == e' && f == f' && g == g'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g) where
  compare (a, b, c, d, e, f, g) (a', b', c', d', e', f', g') =
    compare a a' `thenCompare` compare (b, c, d, e, f, g) (b', c', d', e', f', g')
  (a, b, c, d, e, f, g) < (a', b', c', d', e', f', g') =
    compare a a' `thenLess` ((b, c, d, e, f, g) < (b', c', d', e', f', g'))
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h) => Eq (a, b, c, d, e, f, g, h) where
  x == y = peel8 x == peel8 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h) => Ord (a, b, c, d, e, f, g, h) where
  compare x y = compare (peel8 x) (peel8 y)
  x < y = peel8 x < peel8 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i) => Eq (a, b, c, d, e, f, g, h, i) where
  x == y = peel9 x == peel9 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i) => Ord (a, b, c, d, e, f, g, h, i) where
  compare x y = compare (peel9 x) (peel9 y)
  x < y = peel9 x < peel9 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j) => Eq (a, b, c, d, e, f, g, h, i, j) where
  x == y = peel10 x == peel10 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j) => Ord (a, b, c, d, e, f, g, h, i, j) where
  compare x y = compare (peel10 x) (peel10 y)
  x < y = peel10 x < peel10 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k) => Eq (a, b, c, d, e, f, g, h, i, j, k) where
  x == y = peel11 x == peel11 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k)
    => Ord (a, b, c, d, e, f, g, h, i, j, k) where
  compare x y = compare (peel11 x) (peel11 y)
  x < y = peel11 x < peel11 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l) where
  x == y = peel12 x == peel12 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l) where
  compare x y = compare (peel12 x) (peel12 y)
  x < y = peel12 x < peel12 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  x == y = peel13 x == peel13 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  compare x y = compare (peel13 x) (peel13 y)
  x < y = peel13 x < peel13 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  x == y = peel14 x == peel14 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m, Ord n)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  compare x y = compare (peel14 x) (peel14 y)
  x < y = peel14 x < peel14 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n, Eq o)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  x == y = peel15 x == peel15 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m, Ord n, Ord o)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  compare x y = compare (peel15 x) (peel15 y)
  x < y = peel15 x < peel15 y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)
