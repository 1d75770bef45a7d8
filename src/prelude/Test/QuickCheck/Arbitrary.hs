{-# LANGUAGE UndecidableInstances #-}
-- | The default generators, and the smaller values to try in place of one that fails a test.
module Test.QuickCheck.Arbitrary where

import Control.Applicative (Const (..), WrappedMonad (..), ZipList (..))
import Data.Char
import Data.Complex
import Data.Fixed (Fixed, HasResolution)
import Data.Foldable (toList)
import Data.Functor.Compose
import Data.Functor.Identity
import qualified Data.Functor.Product as Functor
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List
import qualified Data.Map as Map
import Data.Monoid
import Data.Ratio
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Tree (Tree (..))
import Data.Word
import GHC.IO.Exception (ExitCode (..))
import Hasklet.Tuple
import System.Random (Random)
import Test.QuickCheck.Gen

class Arbitrary a where
  arbitrary :: Gen a

  shrink :: a -> [a]
  shrink _ = []

class Arbitrary1 f where
  liftArbitrary :: Gen a -> Gen (f a)
  liftShrink :: (a -> [a]) -> f a -> [f a]
  liftShrink _ _ = []

class Arbitrary2 f where
  liftArbitrary2 :: Gen a -> Gen b -> Gen (f a b)
  liftShrink2 :: (a -> [a]) -> (b -> [b]) -> f a b -> [f a b]
  liftShrink2 _ _ _ = []

arbitrary1 :: (Arbitrary1 f, Arbitrary a) => Gen (f a)
arbitrary1 = liftArbitrary arbitrary

shrink1 :: (Arbitrary1 f, Arbitrary a) => f a -> [f a]
shrink1 = liftShrink shrink

arbitrary2 :: (Arbitrary2 f, Arbitrary a, Arbitrary b) => Gen (f a b)
arbitrary2 = liftArbitrary2 arbitrary arbitrary

shrink2 :: (Arbitrary2 f, Arbitrary a, Arbitrary b) => f a b -> [f a b]
shrink2 = liftShrink2 shrink shrink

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

instance Arbitrary1 [] where
  liftArbitrary = listOf
  liftShrink = shrinkList

instance Arbitrary1 Maybe where
  liftArbitrary gen = frequency [(1, pure Nothing), (3, Just <$> gen)]
  liftShrink smaller = maybe [] (\a -> Nothing : map Just (smaller a))

instance Arbitrary1 Identity where
  liftArbitrary = fmap Identity
  liftShrink = traverse

instance Arbitrary1 ZipList where
  liftArbitrary = fmap ZipList . listOf
  liftShrink = shrinkMapBy ZipList getZipList . shrinkList

instance Arbitrary1 Seq.Seq where
  liftArbitrary = fmap Seq.fromList . listOf
  liftShrink = shrinkMapBy Seq.fromList toList . shrinkList

instance (Ord k, Arbitrary k) => Arbitrary1 (Map.Map k) where
  liftArbitrary = fmap Map.fromList . listOf . liftArbitrary
  liftShrink = shrinkMapBy Map.fromList Map.toList . shrinkList . liftShrink

instance Arbitrary1 IntMap.IntMap where
  liftArbitrary = fmap IntMap.fromList . listOf . liftArbitrary
  liftShrink = shrinkMapBy IntMap.fromList IntMap.toList . shrinkList . liftShrink

-- | A tree has at most one node more than the size.
instance Arbitrary1 Tree where
  liftArbitrary gen = sized (\size -> chooseInt (0, size)) >>= over
    where
      over count = Node <$> gen <*> forest count
      forest 0 = pure []
      forest count = chooseInt (1, count) >>= \first -> (:) <$> over (first - 1) <*> forest (count - first)
  liftShrink smaller (Node x children) = children ++ map (uncurry Node) (liftShrink2 smaller subtrees (x, children))
    where
      subtrees = shrinkList (liftShrink smaller)

instance CoArbitrary a => Arbitrary1 ((->) a) where
  liftArbitrary gen = MkGen (\seed size a -> unGen (coarbitrary a gen) seed size)

instance (Arbitrary1 f, Arbitrary1 g) => Arbitrary1 (Compose f g) where
  liftArbitrary = fmap Compose . liftArbitrary . liftArbitrary
  liftShrink = shrinkMapBy Compose getCompose . liftShrink . liftShrink

instance (Arbitrary1 f, Arbitrary1 g) => Arbitrary1 (Functor.Product f g) where
  liftArbitrary gen = Functor.Pair <$> liftArbitrary gen <*> liftArbitrary gen
  liftShrink smaller (Functor.Pair x y) =
    uncurry Functor.Pair <$> liftShrink2 (liftShrink smaller) (liftShrink smaller) (x, y)

instance Arbitrary2 Either where
  liftArbitrary2 left right = oneof [Left <$> left, Right <$> right]
  liftShrink2 left right = either (map Left . left) (map Right . right)

instance Arbitrary2 (,) where
  liftArbitrary2 first second = (,) <$> first <*> second
  liftShrink2 first second (a, b) = map (,b) (first a) ++ map (a,) (second b)

instance Arbitrary2 Const where
  liftArbitrary2 gen _ = Const <$> gen
  liftShrink2 smaller _ = shrinkMapBy Const getConst smaller

instance Arbitrary a => Arbitrary1 (Either a) where
  liftArbitrary = liftArbitrary2 arbitrary
  liftShrink = liftShrink2 shrink
instance Arbitrary a => Arbitrary1 ((,) a) where
  liftArbitrary = liftArbitrary2 arbitrary
  liftShrink = liftShrink2 shrink
instance Arbitrary a => Arbitrary1 (Const a) where
  liftArbitrary = liftArbitrary2 arbitrary
  liftShrink = liftShrink2 shrink

instance Arbitrary a => Arbitrary [a] where { arbitrary = arbitrary1; shrink = shrink1 }
instance Arbitrary a => Arbitrary (Maybe a) where { arbitrary = arbitrary1; shrink = shrink1 }
instance Arbitrary a => Arbitrary (Identity a) where { arbitrary = arbitrary1; shrink = shrink1 }
instance Arbitrary a => Arbitrary (ZipList a) where { arbitrary = arbitrary1; shrink = shrink1 }
instance Arbitrary a => Arbitrary (Seq.Seq a) where { arbitrary = arbitrary1; shrink = shrink1 }
instance Arbitrary a => Arbitrary (IntMap.IntMap a) where { arbitrary = arbitrary1; shrink = shrink1 }
instance Arbitrary a => Arbitrary (Tree a) where { arbitrary = arbitrary1; shrink = shrink1 }
instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b) where { arbitrary = arbitrary1; shrink = shrink1 }
instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b) where { arbitrary = arbitrary1; shrink = shrink1 }
instance (CoArbitrary a, Arbitrary b) => Arbitrary (a -> b) where { arbitrary = arbitrary1; shrink = shrink1 }
instance (Ord k, Arbitrary k, Arbitrary v) => Arbitrary (Map.Map k v) where { arbitrary = arbitrary1; shrink = shrink1 }
instance (Arbitrary1 f, Arbitrary1 g, Arbitrary a) => Arbitrary (Compose f g a) where
  arbitrary = arbitrary1
  shrink = shrink1

instance (Arbitrary1 f, Arbitrary1 g, Arbitrary a) => Arbitrary (Functor.Product f g a) where
  arbitrary = arbitrary1
  shrink = shrink1

instance (Arbitrary a, Arbitrary b, Arbitrary c) => Arbitrary (a, b, c) where
  arbitrary = unpeel3 <$> arbitrary
  shrink = shrinkMap unpeel3 peel3

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => Arbitrary (a, b, c, d) where
  arbitrary = unpeel4 <$> arbitrary
  shrink = shrinkMap unpeel4 peel4

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e) => Arbitrary (a, b, c, d, e) where
  arbitrary = unpeel5 <$> arbitrary
  shrink = shrinkMap unpeel5 peel5

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f)
  => Arbitrary (a, b, c, d, e, f) where
  arbitrary = unpeel6 <$> arbitrary
  shrink = shrinkMap unpeel6 peel6

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g)
    => Arbitrary (a, b, c, d, e, f, g) where
  arbitrary = unpeel7 <$> arbitrary
  shrink = shrinkMap unpeel7 peel7

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g, Arbitrary h)
    => Arbitrary (a, b, c, d, e, f, g, h) where
  arbitrary = unpeel8 <$> arbitrary
  shrink = shrinkMap unpeel8 peel8

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g,
          Arbitrary h, Arbitrary i)
    => Arbitrary (a, b, c, d, e, f, g, h, i) where
  arbitrary = unpeel9 <$> arbitrary
  shrink = shrinkMap unpeel9 peel9

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g,
          Arbitrary h, Arbitrary i, Arbitrary j)
    => Arbitrary (a, b, c, d, e, f, g, h, i, j) where
  arbitrary = unpeel10 <$> arbitrary
  shrink = shrinkMap unpeel10 peel10

instance HasResolution a => Arbitrary (Fixed a) where
  arbitrary = arbitrarySizedFractional
  shrink = shrinkDecimal

instance Arbitrary ExitCode where
  arbitrary = frequency [(1, pure ExitSuccess), (3, ExitFailure <$> arbitrary)]
  shrink (ExitFailure code) = ExitSuccess : map ExitFailure (shrink code)
  shrink ExitSuccess = []

instance Arbitrary (m a) => Arbitrary (WrappedMonad m a) where
  arbitrary = WrapMonad <$> arbitrary
  shrink = shrinkMap WrapMonad unwrapMonad

instance (Arbitrary a, CoArbitrary a) => Arbitrary (Endo a) where
  arbitrary = Endo <$> arbitrary
  shrink = shrinkMap Endo appEndo

instance Arbitrary a => Arbitrary (Complex a) where
  arbitrary = applyArbitrary2 (:+)
  shrink = shrinkMap (uncurry (:+)) (\(x :+ y) -> (x, y))

instance (Ord a, Arbitrary a) => Arbitrary (Set.Set a) where
  arbitrary = Set.fromList <$> arbitrary
  shrink = shrinkMap Set.fromList Set.toList

instance Arbitrary IntSet.IntSet where
  arbitrary = IntSet.fromList <$> arbitrary
  shrink = shrinkMap IntSet.fromList IntSet.toList

instance Arbitrary a => Arbitrary (Const a b) where
  arbitrary = Const <$> arbitrary
  shrink = shrinkMap Const getConst
instance Arbitrary (f a) => Arbitrary (Alt f a) where { arbitrary = Alt <$> arbitrary; shrink = shrinkMap Alt getAlt }
instance Arbitrary a => Arbitrary (Dual a) where { arbitrary = Dual <$> arbitrary; shrink = shrinkMap Dual getDual }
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
instance CoArbitrary Int8 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int16 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int32 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int64 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word8 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word16 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word32 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word64 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Double where coarbitrary = coarbitraryReal
instance CoArbitrary Float where coarbitrary = coarbitraryReal
instance HasResolution a => CoArbitrary (Fixed a) where coarbitrary = coarbitraryReal
instance (Integral a, CoArbitrary a) => CoArbitrary (Ratio a) where coarbitrary = coarbitraryReal
instance CoArbitrary a => CoArbitrary (Identity a) where coarbitrary = coarbitrary . runIdentity
instance CoArbitrary a => CoArbitrary (Sum a) where coarbitrary = coarbitrary . getSum
instance CoArbitrary a => CoArbitrary (Product a) where coarbitrary = coarbitrary . getProduct
instance CoArbitrary a => CoArbitrary (Dual a) where coarbitrary = coarbitrary . getDual
instance CoArbitrary a => CoArbitrary (First a) where coarbitrary = coarbitrary . getFirst
instance CoArbitrary a => CoArbitrary (Last a) where coarbitrary = coarbitrary . getLast
instance CoArbitrary a => CoArbitrary (Maybe a) where coarbitrary = coarbitrary . toList
instance CoArbitrary a => CoArbitrary (ZipList a) where coarbitrary = coarbitrary . toList
instance CoArbitrary a => CoArbitrary (Complex a) where coarbitrary = coarbitrary . toList
instance CoArbitrary a => CoArbitrary (Set.Set a) where coarbitrary = coarbitrary . toList
instance CoArbitrary a => CoArbitrary (Seq.Seq a) where coarbitrary = coarbitrary . toList
instance CoArbitrary a => CoArbitrary (IntMap.IntMap a) where coarbitrary = coarbitrary . IntMap.toList
instance (CoArbitrary k, CoArbitrary v) => CoArbitrary (Map.Map k v) where coarbitrary = coarbitrary . Map.toList
instance CoArbitrary IntSet.IntSet where coarbitrary = coarbitrary . IntSet.toList
instance CoArbitrary All where coarbitrary = coarbitrary . getAll
instance CoArbitrary Any where coarbitrary = coarbitrary . getAny
instance CoArbitrary a => CoArbitrary (Const a b) where coarbitrary = coarbitrary . getConst
instance CoArbitrary (f a) => CoArbitrary (Alt f a) where coarbitrary = coarbitrary . getAlt
instance (Arbitrary a, CoArbitrary a) => CoArbitrary (Endo a) where coarbitrary = coarbitrary . appEndo

instance CoArbitrary a => CoArbitrary (Tree a) where
  coarbitrary (Node x children) = coarbitrary (x, children)

instance CoArbitrary a => CoArbitrary [a] where
  coarbitrary = foldr (\item rest -> coarbitrary (True, item) . rest) (coarbitrary False)

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (Either a b) where
  coarbitrary = either (coarbitrary . (False,)) (coarbitrary . (True,))

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (a, b) where
  coarbitrary (a, b) = coarbitrary a . coarbitrary b

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c) => CoArbitrary (a, b, c) where
  coarbitrary = coarbitrary . peel3

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c, CoArbitrary d) => CoArbitrary (a, b, c, d) where
  coarbitrary = coarbitrary . peel4

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c, CoArbitrary d, CoArbitrary e)
  => CoArbitrary (a, b, c, d, e) where
  coarbitrary = coarbitrary . peel5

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

(><) :: (Gen a -> Gen a) -> (Gen a -> Gen a) -> Gen a -> Gen a
(f >< g) gen = variant (0 :: Int) (f (variant (1 :: Int) (g gen)))
