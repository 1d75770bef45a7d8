module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed
  , E0, Uni, E1, Deci, E2, Centi, E3, Milli, E6, Micro, E9, Nano, E12, Pico
  ) where

import Data.List (dropWhileEnd)
import Data.Ratio
import GHC.Read (Read (..), readNumber)
import Text.ParserCombinators.ReadPrec (pfail)
import Text.Read.Lex (Lexeme (Number), numberToRational)

div' :: (Real a, Integral b) => a -> a -> b
div' n d = floor (toRational n / toRational d)

mod' :: Real a => a -> a -> a
mod' n d = n - fromInteger (div' n d) * d

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' n d = (div' n d, mod' n d)

-- | A whole number of the steps of which 'resolution' make one.
newtype Fixed a = MkFixed Integer
  deriving (Eq, Ord)

class HasResolution a where
  resolution :: p a -> Integer

instance Enum (Fixed a) where
  succ (MkFixed n) = MkFixed (n + 1)
  pred (MkFixed n) = MkFixed (n - 1)
  toEnum = MkFixed . toInteger
  fromEnum (MkFixed n) = fromInteger n

instance HasResolution a => Num (Fixed a) where
  MkFixed m + MkFixed n = MkFixed (m + n)
  MkFixed m - MkFixed n = MkFixed (m - n)
  x * y = fromRational (toRational x * toRational y)
  abs (MkFixed n) = MkFixed (abs n)
  signum (MkFixed n) = fromInteger (signum n)
  fromInteger n = fromRational (fromInteger n)

instance HasResolution a => Real (Fixed a) where
  toRational x@(MkFixed n) = n % resolution x

instance HasResolution a => Fractional (Fixed a) where
  x@(MkFixed m) / MkFixed n = MkFixed (m * resolution x `div` n)
  fromRational exact = MkFixed (floor (exact * fromInteger (resolution (MkFixed 0 :: Fixed a))))

instance HasResolution a => RealFrac (Fixed a) where
  properFraction x = let whole = truncate (toRational x) in (whole, x - fromIntegral whole)

instance HasResolution a => Show (Fixed a) where
  showsPrec context x = showParen (context > 6 && x < 0) (showString (showFixed False x))

instance HasResolution a => Read (Fixed a) where
  readPrec = readNumber (\case Number number -> return (fromRational (numberToRational number)); _ -> pfail)

showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed dropsZeros x@(MkFixed n)
  | n < 0 = '-' : showFixed dropsZeros (negate x)
  | otherwise = show whole ++ (if null decimals then "" else '.' : decimals)
  where
    (whole, steps) = n `divMod` resolution x
    scale = until (>= resolution x) (* 10) 1
    padded = tail (show (scale + ceiling (steps * scale % resolution x)))
    decimals = if dropsZeros then dropWhileEnd (== '0') padded else padded

data E0
type Uni = Fixed E0
instance HasResolution E0 where resolution _ = 1

data E1
type Deci = Fixed E1
instance HasResolution E1 where resolution _ = 10

data E2
type Centi = Fixed E2
instance HasResolution E2 where resolution _ = 100

data E3
type Milli = Fixed E3
instance HasResolution E3 where resolution _ = 1000

data E6
type Micro = Fixed E6
instance HasResolution E6 where resolution _ = 1000000

data E9
type Nano = Fixed E9
instance HasResolution E9 where resolution _ = 1000000000

data E12
type Pico = Fixed E12
instance HasResolution E12 where resolution _ = 1000000000000
