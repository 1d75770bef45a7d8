-- | What a program gets for "GHC.Float". That module lies beneath the Prelude, and so cannot mention 'Word64'.
module Hasklet.WholeFloat (module GHC.Float, module Hasklet.WholeFloat) where

import GHC.Float
import GHC.Real (Ratio ((:%)))
import GHC.Word (Word32, Word64)

foreign import prim "doubleToBits" castDoubleToWord64 :: Double -> Word64
foreign import prim "doubleFromBits" castWord64ToDouble :: Word64 -> Double
foreign import prim "floatToBits" castFloatToWord32 :: Float -> Word32
foreign import prim "floatFromBits" castWord32ToFloat :: Word32 -> Float

expt :: Integer -> Int -> Integer
expt = (^)

-- | To between a bound and its negation.
clamp :: Int -> Int -> Int
clamp bound n = max (negate bound) (min bound n)

-- | Rounds digits in a base to so many, a half to the even one. The flag is 1 if that has put a digit in front.
roundTo :: Int -> Int -> [Int] -> (Int, [Int])
roundTo base count digits = case foldr carry (fromEnum roundsUp, []) kept of
  (0, rounded) -> (0, rounded)
  (_, rounded) -> (1, 1 : rounded)
  where
    (kept, dropped) = (take count (digits ++ repeat 0), drop count digits)
    carry digit (extra, later) = fmap (: later) ((digit + extra) `quotRem` base)
    roundsUp = case dropped of
      first : rest | first == base `quot` 2 -> any (/= 0) rest || odd (last (0 : kept))
      first : _ -> first > base `quot` 2
      [] -> False

word2Double :: Word -> Double
word2Double = fromRational . toRational

rationalToDouble :: Integer -> Integer -> Double
rationalToDouble n d = fromRat (n :% d)

plusDouble, minusDouble, timesDouble, divideDouble, powerDouble :: Double -> Double -> Double
plusDouble = (+)
minusDouble = (-)
timesDouble = (*)
divideDouble = (/)
powerDouble = (**)

eqDouble, ltDouble, leDouble, gtDouble, geDouble :: Double -> Double -> Bool
eqDouble = (==)
ltDouble = (<)
leDouble = (<=)
gtDouble = (>)
geDouble = (>=)

negateDouble, fabsDouble, sqrtDouble, expDouble, expm1Double, logDouble, log1pDouble, sinDouble, cosDouble, tanDouble,
  asinDouble, acosDouble, atanDouble, sinhDouble, coshDouble, tanhDouble, asinhDouble, acoshDouble,
  atanhDouble :: Double -> Double
negateDouble = negate
fabsDouble = abs
sqrtDouble = sqrt
expDouble = exp
expm1Double = expm1
logDouble = log
log1pDouble = log1p
sinDouble = sin
cosDouble = cos
tanDouble = tan
asinDouble = asin
acosDouble = acos
atanDouble = atan
sinhDouble = sinh
coshDouble = cosh
tanhDouble = tanh
asinhDouble = asinh
acoshDouble = acosh
atanhDouble = atanh

isDoubleNaN, isDoubleInfinite, isDoubleDenormalized, isDoubleNegativeZero, isDoubleFinite :: Double -> Int
isDoubleNaN = fromEnum . isNaN
isDoubleInfinite = fromEnum . isInfinite
isDoubleDenormalized = fromEnum . isDenormalized
isDoubleNegativeZero = fromEnum . isNegativeZero
isDoubleFinite = fromEnum . (< 1 / 0) . abs

word2Float :: Word -> Float
word2Float = fromRational . toRational

rationalToFloat :: Integer -> Integer -> Float
rationalToFloat n d = fromRat (n :% d)

plusFloat, minusFloat, timesFloat, divideFloat, powerFloat :: Float -> Float -> Float
plusFloat = (+)
minusFloat = (-)
timesFloat = (*)
divideFloat = (/)
powerFloat = (**)

eqFloat, ltFloat, leFloat, gtFloat, geFloat :: Float -> Float -> Bool
eqFloat = (==)
ltFloat = (<)
leFloat = (<=)
gtFloat = (>)
geFloat = (>=)

negateFloat, fabsFloat, sqrtFloat, expFloat, expm1Float, logFloat, log1pFloat, sinFloat, cosFloat, tanFloat, asinFloat,
  acosFloat, atanFloat, sinhFloat, coshFloat, tanhFloat, asinhFloat, acoshFloat, atanhFloat :: Float -> Float
negateFloat = negate
fabsFloat = abs
sqrtFloat = sqrt
expFloat = exp
expm1Float = expm1
logFloat = log
log1pFloat = log1p
sinFloat = sin
cosFloat = cos
tanFloat = tan
asinFloat = asin
acosFloat = acos
atanFloat = atan
sinhFloat = sinh
coshFloat = cosh
tanhFloat = tanh
asinhFloat = asinh
acoshFloat = acosh
atanhFloat = atanh

isFloatNaN, isFloatInfinite, isFloatDenormalized, isFloatNegativeZero, isFloatFinite :: Float -> Int
isFloatNaN = fromEnum . isNaN
isFloatInfinite = fromEnum . isInfinite
isFloatDenormalized = fromEnum . isDenormalized
isFloatNegativeZero = fromEnum . isNegativeZero
isFloatFinite = fromEnum . (< 1 / 0) . abs
