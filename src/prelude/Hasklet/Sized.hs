-- | The one implementation behind the integer types of "Data.Int" and "Data.Word".
module Hasklet.Sized (Sized, Width (..), Layout (..), showsSized, readSized) where

import Data.Bits
import GHC.Enum (fromEnumError, predError, succError, toEnumError)
import GHC.Exception (overflowError)
import GHC.Ix
import GHC.Num.Integer (integerAnd, integerBitLength, integerOr)
import GHC.Read (Read (readPrec))
import Text.ParserCombinators.ReadPrec (ReadPrec)

-- | Each gives the lowest 64 bits of its result, which need no big number.
foreign import prim "toInt" toSigned64# :: Integer -> Integer
foreign import prim "toWord" toUnsigned64# :: Integer -> Integer
foreign import prim "intAdd" add64# :: Integer -> Integer -> Integer
foreign import prim "intSub" subtract64# :: Integer -> Integer -> Integer
foreign import prim "intMul" multiply64# :: Integer -> Integer -> Integer
foreign import prim "intShiftL" shiftL64# :: Integer -> Int -> Integer

-- | Always within the bounds that the width of @w@ sets.
newtype Sized w = Sized Integer deriving (Eq, Ord)

data Layout w = Layout {typeName :: String, bitCount :: !Int, hasSign :: !Bool}

class Width w where
  width :: Layout w

{-# INLINE layoutOf #-}
layoutOf :: Width w => Sized w -> Layout w
layoutOf _ = width

{-# INLINE wrap #-}
wrap :: forall w. Width w => Integer -> Sized w
wrap n = case width :: Layout w of
  Layout _ 64 signed -> Sized (if signed then toSigned64# n else toUnsigned64# n)
  Layout _ bits signed -> Sized (if signed then lowest bits (n + twoTo (bits - 1)) - twoTo (bits - 1) else lowest bits n)

{-# INLINE twoTo #-}
twoTo :: Int -> Integer
twoTo power = shiftL64# 1 power

{-# INLINE lowest #-}
lowest :: Int -> Integer -> Integer
lowest bits n = integerAnd n (twoTo bits - 1)

-- | The same bits, read without a sign.
unsigned :: Width w => Sized w -> Integer
unsigned x@(Sized n) = if finiteBitSize x == 64 then toUnsigned64# n else lowest (finiteBitSize x) n

showsSized :: Integral a => Int -> a -> ShowS
showsSized precedence x = showsPrec precedence (toInteger x)

readSized :: Num a => ReadPrec a
readSized = fmap fromInteger readPrec

instance Width w => Num (Sized w) where
  Sized m + Sized n = wrap (add64# m n)
  Sized m - Sized n = wrap (subtract64# m n)
  Sized m * Sized n = wrap (multiply64# m n)
  negate (Sized n) = wrap (negate n)
  abs (Sized n) = wrap (abs n)
  signum (Sized n) = Sized (signum n)
  fromInteger n = wrap n

instance Width w => Bounded (Sized w) where
  minBound = case width :: Layout w of
    Layout _ bits signed -> Sized (if signed then negate (bit (bits - 1)) else 0)
  maxBound = minBound - 1

instance Width w => Real (Sized w) where
  toRational (Sized n) = toRational n

instance Width w => Enum (Sized w) where
  succ x = if x == maxBound then succError (typeName (layoutOf x)) else x + 1
  pred x = if x == minBound then predError (typeName (layoutOf x)) else x - 1
  toEnum n
    | toInteger x == toInteger n = x
    | otherwise = toEnumError (typeName (layoutOf x)) n (toInteger (minBound :: Sized w), toInteger (maxBound :: Sized w))
    where
      x = fromIntegral n :: Sized w
  fromEnum x@(Sized n) = if integerBitLength n > 63 && n > 0 then fromEnumError (typeName (layoutOf x)) n else fromInteger n
  enumFrom x = enumFromTo x maxBound
  enumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromTo (Sized from) (Sized to) = map Sized [from .. to]
  enumFromThenTo (Sized from) (Sized next) (Sized to) = map Sized [from, next .. to]

instance Width w => Integral (Sized w) where
  quot x y = dividing quot x y
  div x y = dividing div x y
  rem (Sized m) (Sized n) = Sized (rem m n)
  mod (Sized m) (Sized n) = Sized (mod m n)
  quotRem x y = let !r = rem x y in (quot x y, r)
  divMod x y = let !r = mod x y in (div x y, r)
  toInteger (Sized n) = n

{-# INLINE dividing #-}
dividing :: Width w => (Integer -> Integer -> Integer) -> Sized w -> Sized w -> Sized w
dividing divide x@(Sized m) (Sized n) = if n == -1 && x == minBound then overflowError else Sized (divide m n)

instance Width w => Ix (Sized w) where
  range = uncurry enumFromTo
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (Sized low, _) (Sized i) = fromInteger (i - low)

instance Width w => Bits (Sized w) where
  Sized m .&. Sized n = Sized (integerAnd m n)
  Sized m .|. Sized n = Sized (integerOr m n)
  xor (Sized m) (Sized n) = Sized (xor m n)
  complement (Sized n) = wrap (complement n)
  shiftL (Sized !n) by = if by < 0 then overflowError else wrap (shiftL64# n by)
  shiftR (Sized n) by = Sized (shiftR n by)
  rotate x by = let left = by .&. (finiteBitSize x - 1) in shiftL x left .|. wrap (shiftR (unsigned x) (finiteBitSize x - left))
  zeroBits = Sized 0
  bit place = shiftL (Sized 1) place
  testBit x@(Sized n) place = place < finiteBitSize x && odd (shiftR n place)
  bitSizeMaybe x = Just (finiteBitSize x)
  bitSize x = finiteBitSize x
  isSigned x = hasSign (layoutOf x)
  popCount x = popCount (unsigned x)

instance Width w => FiniteBits (Sized w) where
  finiteBitSize x = bitCount (layoutOf x)
  countLeadingZeros x = finiteBitSize x - integerBitLength (unsigned x)
  countTrailingZeros x@(Sized n) = if n == 0 then finiteBitSize x else integerBitLength (n .&. negate n) - 1
