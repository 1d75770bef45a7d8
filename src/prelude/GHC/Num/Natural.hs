module GHC.Num.Natural (Natural) where

import Data.Bits
import GHC.Exception (underflowError)
import GHC.Ix
import GHC.Read (Read (readPrec))
import Text.ParserCombinators.ReadPrec (pfail)

newtype Natural = Natural Integer deriving (Eq, Ord)

instance Show Natural where
  showsPrec precedence (Natural n) = showsPrec precedence n

instance Read Natural where
  readPrec = readPrec >>= \n -> if n < 0 then pfail else return (Natural n)

instance Num Natural where
  Natural m + Natural n = Natural (m + n)
  Natural m - Natural n = fromInteger (m - n)
  Natural m * Natural n = Natural (m * n)
  abs x = x
  signum (Natural n) = Natural (signum n)
  fromInteger n = if n < 0 then underflowError else Natural n

instance Real Natural where
  toRational (Natural n) = toRational n

instance Enum Natural where
  succ x = x + 1
  pred x = x - 1
  toEnum n = if n < 0 then errorWithoutStackTrace "toEnum: unexpected negative Int" else Natural (toInteger n)
  fromEnum (Natural n) = fromInteger n
  enumFrom (Natural from) = map Natural [from ..]
  enumFromThen (Natural from) (Natural next) = map Natural (takeWhile (>= 0) [from, next ..])
  enumFromTo (Natural from) (Natural to) = map Natural [from .. to]
  enumFromThenTo (Natural from) (Natural next) (Natural to) = map Natural [from, next .. to]

instance Integral Natural where
  quot (Natural m) (Natural n) = Natural (quot m n)
  rem (Natural m) (Natural n) = Natural (rem m n)
  div = quot
  mod = rem
  quotRem (Natural m) (Natural n) = case quotRem m n of (q, r) -> (Natural q, Natural r)
  divMod = quotRem
  toInteger (Natural n) = n

instance Ix Natural where
  range = uncurry enumFromTo
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = fromEnum (i - low)
  index = indexWithin "Natural"

instance Bits Natural where
  Natural m .&. Natural n = Natural (m .&. n)
  Natural m .|. Natural n = Natural (m .|. n)
  xor (Natural m) (Natural n) = Natural (xor m n)
  complement _ = errorWithoutStackTrace "Bits.complement: Natural complement undefined"
  shiftL (Natural n) by = Natural (shiftL n by)
  shiftR (Natural n) by = Natural (shiftR n by)
  rotate = shift
  zeroBits = 0
  bit place = Natural (bit place)
  clearBit (Natural n) place = Natural (clearBit n place)
  testBit (Natural n) = testBit n
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Natural)"
  isSigned _ = False
  popCount (Natural n) = popCount n
