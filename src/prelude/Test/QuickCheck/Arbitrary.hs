-- | The default generators, and the smaller values to try in place of one that fails a test.
module Test.QuickCheck.Arbitrary where

import Data.Char
import Data.Complex
import Data.Foldable (toList)
import Data.Functor.Identity
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List
import qualified Data.Map as Map
import Data.Monoid
import Data.Ratio
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Word
import System.Random (Random)
import Test.QuickCheck.Gen

class Arbitrary a where
  arbitrary :: Gen a

  shrink :: a -> [a]
  shrink _ = []

instance Arbitrary () where arbitrary = pure ()
instance Arbitrary Bool where { arbitrary = chooseAny; shrink b = [False | b] }
instance Arbitrary Ordering where { arbitrary = arbitraryBoundedEnum; shrink o = [EQ | o /= EQ] ++ [LT | o == GT] }
instance Arbitrary Int where { arbitrary = sized (\size -> chooseInt (-size, size)); shrink = shrinkIntegral }
instance Arbitrary Integer where { arbitrary = arbitrarySizedIntegral; shrink = shrinkIntegral }
instance Arbitrary Word where { arbitrary = arbitrarySizedNatural; shrink = shrinkIntegral }
instance Arbitrary Int8 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Int16 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Int32 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Int64 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Word8 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Word16 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Word32 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Word64 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Double where { arbitrary = arbitrarySizedFractional; shrink = shrinkDecimal }
instance Arbitrary Float where { arbitrary = arbitrarySizedFractional; shrink = shrinkDecimal }
instance Integral a => Arbitrary (Ratio a) where { arbitrary = arbitrarySizedFractional; shrink = shrinkRealFrac }

instance Arbitrary Char where
  arbitrary = frequency [(3, arbitraryASCIIChar), (1, arbitraryUnicodeChar)]
  shrink c = filter (\other -> rank other < rank c) (nub ("abc" ++ [toLower c | isUpper c] ++ "ABC123 \n"))
    where
      rank x = (map (\test -> not (test x)) [isLower, isUpper, isDigit, (== ' '), isSpace], x)

instance Arbitrary a => Arbitrary [a] where
  arbitrary = listOf arbitrary
  shrink = shrinkList shrink

instance Arbitrary a => Arbitrary (Maybe a) where
  arbitrary = frequency [(1, pure Nothing), (3, Just <$> arbitrary)]
  shrink = maybe [] (\a -> Nothing : map Just (shrink a))

instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b) where
  arbitrary = oneof [Left <$> arbitrary, Right <$> arbitrary]
  shrink = either (map Left . shrink) (map Right . shrink)

instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b) where
  arbitrary = (,) <$> arbitrary <*> arbitrary
  shrink (a, b) = map (,b) (shrink a) ++ map (a,) (shrink b)

instance (Arbitrary a, Arbitrary b, Arbitrary c) => Arbitrary (a, b, c) where
  arbitrary = applyArbitrary3 (,,)
  shrink (a, b, c) = [(a', b', c') | (a', (b', c')) <- shrink (a, (b, c))]

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => Arbitrary (a, b, c, d) where
  arbitrary = applyArbitrary4 (,,,)
  shrink (a, b, c, d) = [(a', b', c', d') | (a', (b', c', d')) <- shrink (a, (b, c, d))]

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e) => Arbitrary (a, b, c, d, e) where
  arbitrary = applyArbitrary4 (,,,,) <*> arbitrary
  shrink (a, b, c, d, e) = [(a', b', c', d', e') | (a', (b', c', d', e')) <- shrink (a, (b, c, d, e))]

instance (CoArbitrary a, Arbitrary b) => Arbitrary (a -> b) where
  arbitrary = MkGen (\seed size a -> unGen (coarbitrary a arbitrary) seed size)

instance Arbitrary a => Arbitrary (Complex a) where
  arbitrary = applyArbitrary2 (:+)
  shrink = shrinkMap (uncurry (:+)) (\(x :+ y) -> (x, y))

instance (Ord k, Arbitrary k, Arbitrary v) => Arbitrary (Map.Map k v) where
  arbitrary = Map.fromList <$> arbitrary
  shrink = shrinkMap Map.fromList Map.toList

instance (Ord a, Arbitrary a) => Arbitrary (Set.Set a) where
  arbitrary = Set.fromList <$> arbitrary
  shrink = shrinkMap Set.fromList Set.toList

instance Arbitrary a => Arbitrary (IntMap.IntMap a) where
  arbitrary = IntMap.fromList <$> arbitrary
  shrink = shrinkMap IntMap.fromList IntMap.toList

instance Arbitrary IntSet.IntSet where
  arbitrary = IntSet.fromList <$> arbitrary
  shrink = shrinkMap IntSet.fromList IntSet.toList

instance Arbitrary a => Arbitrary (Seq.Seq a) where
  arbitrary = Seq.fromList <$> arbitrary
  shrink = shrinkMap Seq.fromList toList

instance Arbitrary a => Arbitrary (Identity a) where { arbitrary = Identity <$> arbitrary; shrink = traverse shrink }
instance Arbitrary a => Arbitrary (Sum a) where { arbitrary = Sum <$> arbitrary; shrink = shrinkMap Sum getSum }
instance Arbitrary a => Arbitrary (Product a) where { arbitrary = Product <$> arbitrary; shrink = shrinkMap Product getProduct }
instance Arbitrary a => Arbitrary (First a) where { arbitrary = First <$> arbitrary; shrink = shrinkMap First getFirst }
instance Arbitrary a => Arbitrary (Last a) where { arbitrary = Last <$> arbitrary; shrink = shrinkMap Last getLast }
instance Arbitrary All where { arbitrary = All <$> arbitrary; shrink = shrinkMap All getAll }
instance Arbitrary Any where { arbitrary = Any <$> arbitrary; shrink = shrinkMap Any getAny }

-- Generators

applyArbitrary2 :: (Arbitrary a, Arbitrary b) => (a -> b -> r) -> Gen r
applyArbitrary2 f = f <$> arbitrary <*> arbitrary

applyArbitrary3 :: (Arbitrary a, Arbitrary b, Arbitrary c) => (a -> b -> c -> r) -> Gen r
applyArbitrary3 f = applyArbitrary2 f <*> arbitrary

applyArbitrary4 :: (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => (a -> b -> c -> d -> r) -> Gen r
applyArbitrary4 f = applyArbitrary3 f <*> arbitrary

vector :: Arbitrary a => Int -> Gen [a]
vector count = vectorOf count arbitrary

orderedList :: (Ord a, Arbitrary a) => Gen [a]
orderedList = sort <$> arbitrary

infiniteList :: Arbitrary a => Gen [a]
infiniteList = infiniteListOf arbitrary

arbitrarySizedIntegral :: Integral a => Gen a
arbitrarySizedIntegral =
  suchThatMap arbitrary (\n -> let a = fromIntegral (n :: Int) in if fromIntegral a == n then Just a else Nothing)

arbitrarySizedNatural :: Integral a => Gen a
arbitrarySizedNatural = sized (\size -> fromIntegral <$> chooseInt (0, size))

arbitrarySizedFractional :: Fractional a => Gen a
arbitrarySizedFractional = sized $ \size -> do
  parts <- chooseInteger (1, 9999999999999)
  amount <- chooseInteger (-toInteger size * parts, toInteger size * parts)
  pure (fromRational (amount % parts))

-- | The number of bits grows with the size, and reaches the type's own at size 80.
arbitrarySizedBoundedIntegral :: forall a. (Bounded a, Integral a) => Gen a
arbitrarySizedBoundedIntegral = sized (\size -> fromInteger <$> chooseInteger (max low (-reach size), min high (reach size)))
  where
    (low, high) = (toInteger (minBound :: a), toInteger (maxBound :: a))
    bits = length (takeWhile (> 0) (iterate (`div` 2) (high - low)))
    reach size = 2 ^ (size * max 40 bits `div` 80) :: Integer

arbitraryBoundedIntegral :: (Bounded a, Integral a) => Gen a
arbitraryBoundedIntegral = chooseBoundedIntegral (minBound, maxBound)

arbitraryBoundedRandom :: (Bounded a, Random a) => Gen a
arbitraryBoundedRandom = choose (minBound, maxBound)

arbitraryBoundedEnum :: (Bounded a, Enum a) => Gen a
arbitraryBoundedEnum = chooseEnum (minBound, maxBound)

arbitraryASCIIChar, arbitraryUnicodeChar, arbitraryPrintableChar :: Gen Char
arbitraryASCIIChar = chooseEnum ('\0', '\DEL')
arbitraryUnicodeChar = arbitraryBoundedEnum `suchThat` ((`notElem` [Surrogate, NotAssigned]) . generalCategory)
arbitraryPrintableChar = arbitrary `suchThat` isPrint

-- Shrinking

shrinkNothing :: a -> [a]
shrinkNothing _ = []

shrinkMap :: Arbitrary a => (a -> b) -> (b -> a) -> b -> [b]
shrinkMap to from = shrinkMapBy to from shrink

shrinkMapBy :: (a -> b) -> (b -> a) -> (a -> [a]) -> b -> [b]
shrinkMapBy to from smaller = map to . smaller . from

-- | Drops ever shorter blocks, and then shrinks one item at a time.
shrinkList :: (a -> [a]) -> [a] -> [[a]]
shrinkList smaller items = shorter ++ simpler
  where
    count = length items
    blocks = takeWhile (> 0) (iterate (`div` 2) count)
    shorter = [take start items ++ drop (start + block) items | block <- blocks, start <- [0, block .. count - block]]
    simpler = [before ++ item' : after | (before, item : after) <- zip (inits items) (tails items), item' <- smaller item]

-- | Zero, and then ever nearer to the number itself.
shrinkIntegral :: Integral a => a -> [a]
shrinkIntegral n = [negate n | n < 0, negate n > n] ++ [n - step | step <- takeWhile (/= 0) (iterate (`quot` 2) n)]

shrinkRealFrac :: RealFrac a => a -> [a]
shrinkRealFrac x
  | x /= x || (x /= 0 && 2 * x == x) = 0 : takeWhile (< 1000) (iterate (* 2) 1)
  | x < 0 = negate x : map negate (shrinkRealFrac (negate x))
  | otherwise = filter (< x) (map fromRational (wholes ++ fractions))
  where
    (top, bottom) = (numerator (toRational x), denominator (toRational x))
    wholes = map fromInteger (truncate x : shrinkIntegral (truncate x))
    fractions = [n % bottom | n <- shrinkIntegral top] ++ [top % d | d <- shrinkIntegral bottom, d /= 0]

-- | Prefers numbers with few decimal places.
shrinkDecimal :: RealFrac a => a -> [a]
shrinkDecimal x
  | x /= x || (x /= 0 && 2 * x == x) = shrinkRealFrac x
  | otherwise = filter ((< abs x) . abs) (concatMap withPlaces (take 6 (iterate (* 10) 1)))
  where
    withPlaces unit =
      let digits = round (toRational x * fromInteger unit)
       in [fromRational (n % unit) | unit == 1 || digits `mod` 10 /= 0, n <- digits : shrinkIntegral digits]

-- Arguments of generated functions

class CoArbitrary a where
  coarbitrary :: a -> Gen b -> Gen b

instance CoArbitrary () where coarbitrary _ = id
instance CoArbitrary Bool where coarbitrary = coarbitraryEnum
instance CoArbitrary Ordering where coarbitrary = coarbitraryEnum
instance CoArbitrary Char where coarbitrary = coarbitraryEnum
instance CoArbitrary Int where coarbitrary = coarbitraryIntegral
instance CoArbitrary Integer where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word where coarbitrary = coarbitraryIntegral
instance CoArbitrary Double where coarbitrary = coarbitraryReal
instance CoArbitrary Float where coarbitrary = coarbitraryReal
instance CoArbitrary a => CoArbitrary (Maybe a) where coarbitrary = coarbitrary . toList

instance CoArbitrary a => CoArbitrary [a] where
  coarbitrary = foldr (\item rest -> coarbitrary (True, item) . rest) (coarbitrary False)

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (Either a b) where
  coarbitrary = either (coarbitrary . (False,)) (coarbitrary . (True,))

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (a, b) where
  coarbitrary (a, b) = coarbitrary a . coarbitrary b

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c) => CoArbitrary (a, b, c) where
  coarbitrary (a, b, c) = coarbitrary (a, (b, c))

instance (Arbitrary a, CoArbitrary b) => CoArbitrary (a -> b) where
  coarbitrary f gen = listOf arbitrary >>= \inputs -> coarbitrary (map f inputs) gen

coarbitraryIntegral :: Integral a => a -> Gen b -> Gen b
coarbitraryIntegral = variant

coarbitraryEnum :: Enum a => a -> Gen b -> Gen b
coarbitraryEnum = variant . fromEnum

coarbitraryReal :: Real a => a -> Gen b -> Gen b
coarbitraryReal x = coarbitrary (numerator (toRational x), denominator (toRational x))

coarbitraryShow :: Show a => a -> Gen b -> Gen b
coarbitraryShow = coarbitrary . show
