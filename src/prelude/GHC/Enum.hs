{-# LANGUAGE NoImplicitPrelude #-}

module GHC.Enum
  ( Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen, succError, predError, toEnumError, fromEnumError
  ) where

import GHC.Classes
import GHC.Err
import GHC.Num
import GHC.Num.Integer
import GHC.Types
import Hasklet.Prim
import Hasklet.Tuple

foreign import link "GHC.Base:map" map :: (a -> b) -> [a] -> [b]
foreign import link "GHC.List:concat" concat :: [[a]] -> [a]
foreign import link "GHC.Char:chr" chr :: Int -> Char

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen :: a -> a -> [a]
  enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  {-# MINIMAL toEnum, fromEnum #-}
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x end = map toEnum (enumFromTo (fromEnum x) (fromEnum end))
  enumFromThenTo x y end = map toEnum (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum end))

boundedEnumFrom :: forall a. (Enum a, Bounded a) => a -> [a]
boundedEnumFrom x = map toEnum (enumFromTo (fromEnum x) (fromEnum (maxBound :: a)))

boundedEnumFromThen :: forall a. (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen x y = map toEnum (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum end))
  where
    end = if fromEnum y >= fromEnum x then maxBound else minBound :: a

{-# NOINLINE failWith #-}
failWith :: [[Char]] -> a
failWith parts = errorWithoutStackTrace (concat parts)

decimal :: Integer -> [Char]
decimal n = unpackOnto# (integerShow# n) []

succError, predError :: [Char] -> a
succError name = failWith ["Enum.succ{", name, "}: tried to take `succ' of maxBound"]
predError name = failWith ["Enum.pred{", name, "}: tried to take `pred' of minBound"]

toEnumError :: [Char] -> Int -> (Integer, Integer) -> a
toEnumError name tag (low, high) =
  failWith ["Enum.toEnum{", name, "}: tag (", decimal (integerFromInt tag), ") is outside of bounds ", range low high]

fromEnumError :: [Char] -> Integer -> a
fromEnumError name value =
  failWith ["Enum.fromEnum{", name, "}: value (", decimal value, ") is outside of Int's bounds ", intRange]
  where
    intRange = range (integerFromInt minBound) (integerFromInt maxBound)

range :: Integer -> Integer -> [Char]
range low high = concat ["(", decimal low, ",", decimal high, ")"]

{-# NOINLINE badArgument #-}
badArgument :: [Char] -> a
badArgument method = failWith ["Prelude.Enum.", method, ": bad argument"]

instance Bounded Int where
  minBound = -9223372036854775808
  maxBound = 9223372036854775807

instance Enum Int where
  succ n = if n == maxBound then failWith ["Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"] else n + 1
  pred n = if n == minBound then failWith ["Prelude.Enum.pred{Int}: tried to take `pred' of minBound"] else n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom n = intsFrom n
  enumFromTo start end = if start > end then [] else intsUpTo start end
  enumFromThen start second = enumFromThenTo start second (if second >= start then maxBound else minBound)
  enumFromThenTo !start !second !end
    | second >= start = if second > end then [start | start <= end] else start : rising second
    | True = if second < end then [start | start >= end] else start : falling second
    where
      -- Testing before the addition keeps it from overflowing.
      !stride = second - start
      !lastStart = end - stride
      rising !n = if n > lastStart then [n] else n : rising (n + stride)
      falling !n = if n < lastStart then [n] else n : falling (n + stride)

intsFrom :: Int -> [Int]
intsFrom n = if n == maxBound then [n] else n : intsFrom (n + 1)

intsUpTo :: Int -> Int -> [Int]
intsUpTo n end = if n == end then [n] else n : intsUpTo (n + 1) end

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum = integerFromInt
  fromEnum = integerToInt
  enumFrom n = integersFrom n 1
  enumFromThen start second = integersFrom start (second - start)
  enumFromTo start end = integersUpTo start 1 end
  enumFromThenTo start second end =
    if second >= start then integersUpTo start (second - start) end else integersDownTo start (second - start) end

integersFrom :: Integer -> Integer -> [Integer]
integersFrom !n stride = n : integersFrom (n + stride) stride

integersUpTo, integersDownTo :: Integer -> Integer -> Integer -> [Integer]
integersUpTo !n !stride end = if n > end then [] else n : integersUpTo (n + stride) stride end
integersDownTo !n !stride end = if n < end then [] else n : integersDownTo (n + stride) stride end

instance Bounded Word where
  minBound = 0
  maxBound = 18446744073709551615

instance Enum Word where
  succ n = if n == maxBound then succError "Word" else n + 1
  pred n = if n == 0 then predError "Word" else n - 1
  toEnum n = if n < 0 then toEnumError "Word" n (0, integerFromWord maxBound) else intToWord n
  fromEnum n = if wordToInt n < 0 then fromEnumError "Word" (integerFromWord n) else wordToInt n
  enumFrom n = enumFromTo n maxBound
  enumFromTo start end = map integerToWord (enumFromTo (integerFromWord start) (integerFromWord end))
  enumFromThen start second = enumFromThenTo start second (if second >= start then maxBound else minBound)
  enumFromThenTo start second end =
    map integerToWord (enumFromThenTo (integerFromWord start) (integerFromWord second) (integerFromWord end))

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ c = if c == maxBound then badArgument "Char.succ" else intToChar (charToInt c + 1)
  pred c = if c == minBound then badArgument "Char.pred" else intToChar (charToInt c - 1)
  toEnum = chr
  fromEnum = charToInt
  enumFrom c = enumFromTo c maxBound
  enumFromTo start end = primCoerce (enumFromTo (charToInt start) (charToInt end))
  enumFromThen = boundedEnumFromThen

instance Bounded Bool where
  minBound = False
  maxBound = True

instance Enum Bool where
  succ x = if x then badArgument "Bool.succ" else True
  pred x = if x then False else badArgument "Bool.pred"
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = badArgument "Bool.toEnum"
  fromEnum x = if x then 1 else 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded Ordering where
  minBound = LT
  maxBound = GT

instance Enum Ordering where
  succ x = if x == GT then badArgument "Ordering.succ" else toEnum (fromEnum x + 1)
  pred x = if x == LT then badArgument "Ordering.pred" else toEnum (fromEnum x - 1)
  toEnum 0 = LT
  toEnum 1 = EQ
  toEnum 2 = GT
  toEnum _ = badArgument "Ordering.toEnum"
  fromEnum = constructorIndex
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded () where
  minBound = ()
  maxBound = ()

instance Enum () where
  succ _ = badArgument "().succ"
  pred _ = badArgument "().pred"
  toEnum n = if n == 0 then () else badArgument "().toEnum"
  fromEnum () = 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance (Bounded a, Bounded b) => Bounded (a, b) where
  minBound = (minBound, minBound)
  maxBound = (maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c) where
  minBound = (minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d) where
  minBound = (minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e) where
  minBound = (minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f) => Bounded (a, b, c, d, e, f) where
  minBound = (minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g) => Bounded (a, b, c, d, e, f, g) where
  minBound = (minBound, minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h)
    => Bounded (a, b, c, d, e, f, g, h) where
  minBound = unpeel8 minBound
  maxBound = unpeel8 maxBound

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i)
    => Bounded (a, b, c, d, e, f, g, h, i) where
  minBound = unpeel9 minBound
  maxBound = unpeel9 maxBound

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j)
    => Bounded (a, b, c, d, e, f, g, h, i, j) where
  minBound = unpeel10 minBound
  maxBound = unpeel10 maxBound

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i,
          Bounded j, Bounded k)
    => Bounded (a, b, c, d, e, f, g, h, i, j, k) where
  minBound = unpeel11 minBound
  maxBound = unpeel11 maxBound

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j,
    Bounded k, Bounded l)
    => Bounded (a, b, c, d, e, f, g, h, i, j, k, l) where
  minBound = unpeel12 minBound
  maxBound = unpeel12 maxBound

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j,
    Bounded k, Bounded l, Bounded m)
    => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  minBound = unpeel13 minBound
  maxBound = unpeel13 maxBound

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j,
    Bounded k, Bounded l, Bounded m, Bounded n)
    => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  minBound = unpeel14 minBound
  maxBound = unpeel14 maxBound

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j,
    Bounded k, Bounded l, Bounded m, Bounded n, Bounded o)
    => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  minBound = unpeel15 minBound
  maxBound = unpeel15 maxBound
