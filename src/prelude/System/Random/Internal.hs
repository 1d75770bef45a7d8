-- | Generators and uniform distributions. Each type draws its bits as @random@ 1.2.1 does, so a seed gives the same values.
module System.Random.Internal
  (RandomGen (..), StdGen (..), mkStdGen, Uniform (..), UniformRange (..), unitDouble, unitFloat, mapDraw) where

import Data.Bits
import Data.Int
import Data.Word
import Hasklet.Tuple
import Numeric.Natural
import System.Random.SplitMix

type Draw g a = g -> (a, g)

mapDraw :: (a -> b) -> Draw g a -> Draw g b
mapDraw f draw g = case draw g of (a, g') -> (f a, g')

class RandomGen g where
  next :: g -> (Int, g)
  next g = uniformRange (genRange g) g

  genWord8 :: g -> (Word8, g)
  genWord8 = mapDraw fromIntegral genWord32

  genWord16 :: g -> (Word16, g)
  genWord16 = mapDraw fromIntegral genWord32

  genWord32 :: g -> (Word32, g)
  genWord32 g = mapDraw (\n -> fromInteger (n `mod` 2 ^ (32 :: Int))) (digits 1 0) g
    where
      (low, high) = genRange g
      base = toInteger high - toInteger low + 1
      -- With a thousand times as many values as are needed, all are about as likely.
      digits reach n h
        | reach >= 1000 * 2 ^ (32 :: Int) = (n, h)
        | otherwise = case next h of (digit, h') -> digits (reach * base) (n * base + toInteger digit - toInteger low) h'

  genWord64 :: g -> (Word64, g)
  genWord64 g = case genWord32 g of
    (low, g') -> mapDraw (\high -> fromIntegral high `shiftL` 32 .|. fromIntegral low) genWord32 g'

  genWord32R :: Word32 -> g -> (Word32, g)
  genWord32R highest = byMultiplying (0, highest)

  genWord64R :: Word64 -> g -> (Word64, g)
  genWord64R highest = mapDraw fromIntegral (upTo drawWord (fromIntegral highest))

  genRange :: g -> (Int, Int)
  genRange _ = (minBound, maxBound)

  split :: g -> (g, g)
  {-# MINIMAL split, (genWord32 | genWord64 | next, genRange) #-}

newtype StdGen = StdGen {unStdGen :: SMGen} deriving (Eq, Show)

instance RandomGen StdGen where
  next = mapDraw fromIntegral genWord64
  genWord32 = mapDraw fromIntegral genWord64
  genWord64 (StdGen g) = case nextWord g of (w, g') -> (fromIntegral w, StdGen g')
  split (StdGen g) = case splitSMGen g of (left, right) -> (StdGen left, StdGen right)

mkStdGen :: Int -> StdGen
mkStdGen = StdGen . mkSMGen . fromIntegral

drawWord :: RandomGen g => Draw g Word
drawWord = mapDraw fromIntegral genWord64

-- | Takes as many bits as @highest@ has, and tries again if they exceed it.
upTo :: Draw g Word -> Word -> Draw g Word
upTo draw highest = attempt
  where
    mask = maxBound `shiftR` countLeadingZeros (highest .|. 1)
    attempt g = case draw g of (w, g') -> let !n = w .&. mask in if n > highest then attempt g' else (n, g')

-- | Lemire's method: scales a number of @bits@ bits to one below @count@, rejecting the few that would bias it.
below :: Int -> Draw g Integer -> Integer -> Draw g Integer
below bits draw count = attempt
  where
    attempt g = case draw g of
      (n, g')
        | (n * count) .&. (bit bits - 1) < bit bits `mod` count -> attempt g'
        | otherwise -> ((n * count) `shiftR` bits, g')

byMultiplying :: (RandomGen g, Integral a) => (a, a) -> Draw g a
byMultiplying (a, b) = mapDraw (\n -> min a b + fromInteger n) (below 32 (mapDraw toInteger genWord32) count)
  where
    count = abs (toInteger a - toInteger b) + 1

byMasking :: Integral a => Draw g Word -> (a, a) -> Draw g a
byMasking draw (a, b)
  | a == b = (a,)
  | otherwise = mapDraw (\n -> low + fromIntegral n) (upTo draw (fromIntegral (max a b) - fromIntegral low))
  where
    low = min a b

unbounded :: (RandomGen g, Integral a) => (a, a) -> Draw g a
unbounded (a, b)
  | width <= toInteger (maxBound :: Word) = byMasking drawWord (a, b)
  | otherwise = mapDraw (\n -> min a b + fromInteger n) (below (64 * size) (wide size 0) (width + 1))
  where
    width = abs (toInteger a - toInteger b)
    size = length (takeWhile (> 0) (iterate (`shiftR` 64) (width + 1)))
    wide 0 n g = (n, g)
    wide left n g = case genWord64 g of (w, g') -> wide (left - 1) (n `shiftL` 64 .|. toInteger w) g'

-- | From 0 to 1, both included. Adding the two halves rounds to the nearest, where converting the whole would truncate.
unitDouble :: RandomGen g => g -> (Double, g)
unitDouble = mapDraw (\w -> (fromIntegral (w `shiftR` 32) + fromIntegral (w .&. 0xffffffff) / 4294967296) / 4294967296) drawWord

unitFloat :: RandomGen g => g -> (Float, g)
unitFloat = mapDraw (\w -> fromIntegral w / fromIntegral (maxBound :: Word32)) genWord32

between :: RealFloat a => Draw g a -> (a, a) -> Draw g a
between unit (a, b)
  | a == b = (a,)
  | isInfinite a || isInfinite b = (a + b,)
  | otherwise = mapDraw (\x -> x * a + (1 - x) * b) unit

class Uniform a where
  uniformValue :: RandomGen g => g -> (a, g)

instance Uniform Int where uniformValue = mapDraw fromIntegral genWord64
instance Uniform Int8 where uniformValue = mapDraw fromIntegral genWord8
instance Uniform Int16 where uniformValue = mapDraw fromIntegral genWord16
instance Uniform Int32 where uniformValue = mapDraw fromIntegral genWord32
instance Uniform Int64 where uniformValue = mapDraw fromIntegral genWord64
instance Uniform Word where uniformValue = drawWord
instance Uniform Word8 where uniformValue = genWord8
instance Uniform Word16 where uniformValue = genWord16
instance Uniform Word32 where uniformValue = genWord32
instance Uniform Word64 where uniformValue = genWord64
instance Uniform Bool where uniformValue = mapDraw odd genWord8
instance Uniform Char where uniformValue = uniformRange (minBound, maxBound)
instance Uniform () where uniformValue = ((),)

instance (Uniform a, Uniform b) => Uniform (a, b) where
  uniformValue g = case uniformValue g of (a, g') -> mapDraw (a,) uniformValue g'

instance (Uniform a, Uniform b, Uniform c) => Uniform (a, b, c) where
  uniformValue = mapDraw unpeel3 uniformValue

instance (Uniform a, Uniform b, Uniform c, Uniform d) => Uniform (a, b, c, d) where
  uniformValue = mapDraw unpeel4 uniformValue

instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e) => Uniform (a, b, c, d, e) where
  uniformValue = mapDraw unpeel5 uniformValue

instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e, Uniform f) => Uniform (a, b, c, d, e, f) where
  uniformValue = mapDraw unpeel6 uniformValue

instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e, Uniform f, Uniform g)
  => Uniform (a, b, c, d, e, f, g) where
  uniformValue = mapDraw unpeel7 uniformValue

class UniformRange a where
  uniformRange :: RandomGen g => (a, a) -> g -> (a, g)

instance UniformRange Int where uniformRange = byMasking drawWord
instance UniformRange Int8 where uniformRange = byMasking (mapDraw fromIntegral genWord8)
instance UniformRange Int16 where uniformRange = byMasking (mapDraw fromIntegral genWord16)
instance UniformRange Int32 where uniformRange = byMasking (mapDraw fromIntegral genWord32)
instance UniformRange Int64 where uniformRange = byMasking drawWord
instance UniformRange Word where uniformRange = byMasking drawWord
instance UniformRange Word8 where uniformRange = byMultiplying
instance UniformRange Word16 where uniformRange = byMultiplying
instance UniformRange Word32 where uniformRange = byMultiplying
instance UniformRange Word64 where uniformRange = byMasking drawWord
instance UniformRange Integer where uniformRange = unbounded
instance UniformRange Natural where uniformRange = unbounded
instance UniformRange Double where uniformRange = between unitDouble
instance UniformRange Float where uniformRange = between unitFloat
instance UniformRange Bool where uniformRange (a, b) = if a == b then (a,) else uniformValue
instance UniformRange Char where uniformRange (a, b) = mapDraw toEnum (byMultiplying (fromEnum a, fromEnum b))
instance UniformRange () where uniformRange _ = ((),)
