{-# LANGUAGE PolyKinds #-}
module GHC.Ix (Ix (..), indexWithin) where

import Data.Proxy (Proxy (..))
import GHC.Unicode (GeneralCategory (..))
import Hasklet.Tuple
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

instance Ix (Proxy s) where
  range _ = [Proxy]
  inRange _ _ = True
  unsafeIndex _ _ = 0

deriving instance Ix GeneralCategory

deriving instance Ix IOMode

deriving instance Ix SeekMode

instance (Ix a, Ix b) => Ix (a, b) where
  range ((l1, l2), (h1, h2)) = [(i1, i2) | i1 <- range (l1, h1), i2 <- range (l2, h2)]
  inRange ((l1, l2), (h1, h2)) (i1, i2) = inRange (l1, h1) i1 && inRange (l2, h2) i2
  unsafeIndex ((l1, l2), (h1, h2)) (i1, i2) = unsafeIndex (l1, h1) i1 * unsafeRangeSize (l2, h2) + unsafeIndex (l2, h2) i2

instance (Ix a1, Ix a2, Ix a3) => Ix (a1, a2, a3) where
  range (low, high) = map unpeel3 (range (peel3 low, peel3 high))
  inRange (low, high) at = inRange (peel3 low, peel3 high) (peel3 at)
  unsafeIndex (low, high) at = unsafeIndex (peel3 low, peel3 high) (peel3 at)

instance (Ix a1, Ix a2, Ix a3, Ix a4) => Ix (a1, a2, a3, a4) where
  range (low, high) = map unpeel4 (range (peel4 low, peel4 high))
  inRange (low, high) at = inRange (peel4 low, peel4 high) (peel4 at)
  unsafeIndex (low, high) at = unsafeIndex (peel4 low, peel4 high) (peel4 at)

instance (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5) => Ix (a1, a2, a3, a4, a5) where
  range (low, high) = map unpeel5 (range (peel5 low, peel5 high))
  inRange (low, high) at = inRange (peel5 low, peel5 high) (peel5 at)
  unsafeIndex (low, high) at = unsafeIndex (peel5 low, peel5 high) (peel5 at)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f) where
  range (low, high) = map unpeel6 (range (peel6 low, peel6 high))
  inRange (low, high) at = inRange (peel6 low, peel6 high) (peel6 at)
  unsafeIndex (low, high) at = unsafeIndex (peel6 low, peel6 high) (peel6 at)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g) => Ix (a, b, c, d, e, f, g) where
  range (low, high) = map unpeel7 (range (peel7 low, peel7 high))
  inRange (low, high) at = inRange (peel7 low, peel7 high) (peel7 at)
  unsafeIndex (low, high) at = unsafeIndex (peel7 low, peel7 high) (peel7 at)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h) => Ix (a, b, c, d, e, f, g, h) where
  range (low, high) = map unpeel8 (range (peel8 low, peel8 high))
  inRange (low, high) at = inRange (peel8 low, peel8 high) (peel8 at)
  unsafeIndex (low, high) at = unsafeIndex (peel8 low, peel8 high) (peel8 at)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i) => Ix (a, b, c, d, e, f, g, h, i) where
  range (low, high) = map unpeel9 (range (peel9 low, peel9 high))
  inRange (low, high) at = inRange (peel9 low, peel9 high) (peel9 at)
  unsafeIndex (low, high) at = unsafeIndex (peel9 low, peel9 high) (peel9 at)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j) => Ix (a, b, c, d, e, f, g, h, i, j) where
  range (low, high) = map unpeel10 (range (peel10 low, peel10 high))
  inRange (low, high) at = inRange (peel10 low, peel10 high) (peel10 at)
  unsafeIndex (low, high) at = unsafeIndex (peel10 low, peel10 high) (peel10 at)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k)
  => Ix (a, b, c, d, e, f, g, h, i, j, k) where
  range (low, high) = map unpeel11 (range (peel11 low, peel11 high))
  inRange (low, high) at = inRange (peel11 low, peel11 high) (peel11 at)
  unsafeIndex (low, high) at = unsafeIndex (peel11 low, peel11 high) (peel11 at)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l)
  => Ix (a, b, c, d, e, f, g, h, i, j, k, l) where
  range (low, high) = map unpeel12 (range (peel12 low, peel12 high))
  inRange (low, high) at = inRange (peel12 low, peel12 high) (peel12 at)
  unsafeIndex (low, high) at = unsafeIndex (peel12 low, peel12 high) (peel12 at)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m)
    => Ix (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  range (low, high) = map unpeel13 (range (peel13 low, peel13 high))
  inRange (low, high) at = inRange (peel13 low, peel13 high) (peel13 at)
  unsafeIndex (low, high) at = unsafeIndex (peel13 low, peel13 high) (peel13 at)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m, Ix n)
    => Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  range (low, high) = map unpeel14 (range (peel14 low, peel14 high))
  inRange (low, high) at = inRange (peel14 low, peel14 high) (peel14 at)
  unsafeIndex (low, high) at = unsafeIndex (peel14 low, peel14 high) (peel14 at)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m, Ix n, Ix o)
    => Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  range (low, high) = map unpeel15 (range (peel15 low, peel15 high))
  inRange (low, high) at = inRange (peel15 low, peel15 high) (peel15 at)
  unsafeIndex (low, high) at = unsafeIndex (peel15 low, peel15 high) (peel15 at)
