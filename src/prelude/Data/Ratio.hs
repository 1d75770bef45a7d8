module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import GHC.Real

-- | The fraction with the smallest terms that is within the tolerance.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x tolerance
  | low > 0 = simplestBetween low high
  | high < 0 = negate (simplestBetween (negate high) (negate low))
  | otherwise = 0
  where
    low = toRational x - abs (toRational tolerance)
    high = toRational x + abs (toRational tolerance)

-- | Follows the continued fractions of two positive bounds until they differ.
simplestBetween :: Rational -> Rational -> Rational
simplestBetween low high
  | whole == low = low
  | whole + 1 <= high = whole + 1
  | otherwise = whole + recip (simplestBetween (recip (high - whole)) (recip (low - whole)))
  where
    whole = floor low :% 1
