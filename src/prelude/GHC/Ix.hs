module GHC.Ix (Ix (..), indexWithin) where

import GHC.Unicode (GeneralCategory (..))
import System.IO (IOMode (..), SeekMode (..))

class Ord a => Ix a where
  {-# MINIMAL range, (index | unsafeIndex), inRange #-}
  range :: (a, a) -> [a]
  index, unsafeIndex :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize, unsafeRangeSize :: (a, a) -> Int
  index bounds i = if inRange bounds i then unsafeIndex bounds i else errorWithoutStackTrace "Error in array index"
  unsafeIndex bounds i = index bounds i
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeIndex bounds high + 1 else 0
  unsafeRangeSize bounds@(_, high) = unsafeIndex bounds high + 1

-- | 'index' for a type whose error message names it and shows the values.
{-# INLINE indexWithin #-}
indexWithin :: (Ix a, Show a) => String -> (a, a) -> a -> Int
indexWithin name bounds@(low, high) i = if inRange bounds i then unsafeIndex bounds i else outOfRange name low high i

{-# NOINLINE outOfRange #-}
outOfRange :: Show a => String -> a -> a -> a -> b
outOfRange name low high i =
  errorWithoutStackTrace ("Ix{" ++ name ++ "}.index: Index (" ++ show i ++ ") out of range (" ++ show (low, high) ++ ")")

{-# INLINE between #-}
between :: Ord a => (a, a) -> a -> Bool
between (low, high) i = low <= i && i <= high

{-# INLINE distance #-}
distance :: Enum a => (a, a) -> a -> Int
distance (low, _) i = fromEnum i - fromEnum low

instance Ix Int where
  range = uncurry enumFromTo
  inRange = between
  unsafeIndex = distance
  index = indexWithin "Int"

instance Ix Integer where
  range = uncurry enumFromTo
  inRange = between
  unsafeIndex (low, _) i = fromIntegral (i - low)
  index = indexWithin "Integer"

instance Ix Word where
  range = uncurry enumFromTo
  inRange = between
  unsafeIndex (low, _) i = fromIntegral (i - low)

instance Ix Char where
  range = uncurry enumFromTo
  inRange = between
  unsafeIndex = distance
  index = indexWithin "Char"

instance Ix Bool where
  range = uncurry enumFromTo
  inRange = between
  unsafeIndex = distance
  index = indexWithin "Bool"

instance Ix Ordering where
  range = uncurry enumFromTo
  inRange = between
  unsafeIndex = distance
  index = indexWithin "Ordering"

instance Ix () where
  range = uncurry enumFromTo
  inRange = between
  unsafeIndex = distance

deriving instance Ix GeneralCategory

deriving instance Ix IOMode

deriving instance Ix SeekMode

instance (Ix a, Ix b) => Ix (a, b) where
  range ((l1, l2), (h1, h2)) = [(i1, i2) | i1 <- range (l1, h1), i2 <- range (l2, h2)]
  inRange ((l1, l2), (h1, h2)) (i1, i2) = inRange (l1, h1) i1 && inRange (l2, h2) i2
  unsafeIndex ((l1, l2), (h1, h2)) (i1, i2) = unsafeIndex (l1, h1) i1 * unsafeRangeSize (l2, h2) + unsafeIndex (l2, h2) i2

-- A longer tuple is indexed as the pair of its first part and the rest.

instance (Ix a1, Ix a2, Ix a3) => Ix (a1, a2, a3) where
  range (low, high) = [(i1, i2, i3) | (i1, (i2, i3)) <- range (split3 low, split3 high)]
  inRange (low, high) i = inRange (split3 low, split3 high) (split3 i)
  unsafeIndex (low, high) i = unsafeIndex (split3 low, split3 high) (split3 i)

split3 :: (a1, a2, a3) -> (a1, (a2, a3))
split3 (i1, i2, i3) = (i1, (i2, i3))

instance (Ix a1, Ix a2, Ix a3, Ix a4) => Ix (a1, a2, a3, a4) where
  range (low, high) = [(i1, i2, i3, i4) | (i1, (i2, i3, i4)) <- range (split4 low, split4 high)]
  inRange (low, high) i = inRange (split4 low, split4 high) (split4 i)
  unsafeIndex (low, high) i = unsafeIndex (split4 low, split4 high) (split4 i)

split4 :: (a1, a2, a3, a4) -> (a1, (a2, a3, a4))
split4 (i1, i2, i3, i4) = (i1, (i2, i3, i4))

instance (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5) => Ix (a1, a2, a3, a4, a5) where
  range (low, high) = [(i1, i2, i3, i4, i5) | (i1, (i2, i3, i4, i5)) <- range (split5 low, split5 high)]
  inRange (low, high) i = inRange (split5 low, split5 high) (split5 i)
  unsafeIndex (low, high) i = unsafeIndex (split5 low, split5 high) (split5 i)

split5 :: (a1, a2, a3, a4, a5) -> (a1, (a2, a3, a4, a5))
split5 (i1, i2, i3, i4, i5) = (i1, (i2, i3, i4, i5))
