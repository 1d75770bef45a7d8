{-# LANGUAGE DeriveFunctor, GeneralizedNewtypeDeriving #-}

-- | Wrappers that change how a property's argument is generated, shrunk or shown.
module Test.QuickCheck.Modifiers
  ( Blind (..), Fixed (..), OrderedList (..), SortedList (..), NonEmptyList (..), InfiniteList (..)
  , Positive (..), Negative (..), NonZero (..), NonNegative (..), NonPositive (..), Large (..), Small (..), Shrink2 (..)
  , Smart (..), Shrinking (..), ShrinkState (..), ASCIIString (..), UnicodeString (..), PrintableString (..)
  ) where

import Data.Char (isAscii, isPrint)
import Data.Ix (Ix)
import Data.List (sort)
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Gen
import Test.QuickCheck.Property (discard)

shrinkWithin :: Arbitrary a => (a -> b) -> (a -> Bool) -> a -> [b]
shrinkWithin wrap allowed = map wrap . filter allowed . shrink

newtype Blind a = Blind {getBlind :: a} deriving (Eq, Ord, Num, Integral, Real, Enum, Functor, Arbitrary)

instance Show (Blind a) where
  show _ = "(*)"

newtype Fixed a = Fixed {getFixed :: a} deriving (Eq, Ord, Show, Read, Num, Integral, Real, Enum, Functor)

instance Arbitrary a => Arbitrary (Fixed a) where
  arbitrary = Fixed <$> arbitrary

newtype Shrink2 a = Shrink2 {getShrink2 :: a} deriving (Eq, Ord, Show, Read, Num, Integral, Real, Enum, Functor)

instance Arbitrary a => Arbitrary (Shrink2 a) where
  arbitrary = Shrink2 <$> arbitrary
  shrink (Shrink2 a) = map Shrink2 (shrink a ++ concatMap shrink (shrink a))

newtype OrderedList a = Ordered {getOrdered :: [a]} deriving (Eq, Ord, Show, Read, Functor)

instance (Ord a, Arbitrary a) => Arbitrary (OrderedList a) where
  arbitrary = Ordered <$> orderedList
  shrink = shrinkWithin Ordered (\items -> sort items == items) . getOrdered

newtype SortedList a = Sorted {getSorted :: [a]} deriving (Eq, Ord, Show, Read, Functor)

instance (Arbitrary a, Ord a) => Arbitrary (SortedList a) where
  arbitrary = Sorted <$> orderedList
  shrink = shrinkMap (Sorted . sort) getSorted

newtype NonEmptyList a = NonEmpty {getNonEmpty :: [a]} deriving (Eq, Ord, Show, Read, Functor)

instance Arbitrary a => Arbitrary (NonEmptyList a) where
  arbitrary = NonEmpty <$> listOf1 arbitrary
  shrink = shrinkWithin NonEmpty (not . null) . getNonEmpty

data InfiniteList a = InfiniteList {getInfiniteList :: [a], infiniteListInternalData :: InfiniteListInternalData a}

-- | Shrinking finds a prefix that is enough for the test. One that looks beyond it is discarded.
data InfiniteListInternalData a = Endless | Prefix [a]

instance Show a => Show (InfiniteList a) where
  showsPrec _ (InfiniteList _ Endless) = showString "<infinite list>"
  showsPrec context (InfiniteList _ (Prefix items)) = showParen (context > 10) (shows items . showString " ++ ...")

instance Arbitrary a => Arbitrary (InfiniteList a) where
  arbitrary = (`InfiniteList` Endless) <$> infiniteList
  shrink (InfiniteList items known) = [InfiniteList (prefix ++ discard) (Prefix prefix) | prefix <- prefixes known]
    where
      prefixes Endless = map (`take` items) (iterate (* 2) 1)
      prefixes (Prefix prefix) = shrink prefix

-- | Remembers which shrink worked last, and starts there.
data Smart a = Smart Int a deriving Functor

instance Show a => Show (Smart a) where
  showsPrec context (Smart _ a) = showsPrec context a

instance Arbitrary a => Arbitrary (Smart a) where
  arbitrary = Smart 0 <$> arbitrary
  shrink (Smart start a) = let (earlier, later) = splitAt start (zipWith Smart [0 ..] (shrink a)) in later ++ earlier

class ShrinkState s a where
  shrinkInit :: a -> s
  shrinkState :: a -> s -> [(a, s)]

data Shrinking s a = Shrinking s a deriving Functor

instance Show a => Show (Shrinking s a) where
  showsPrec context (Shrinking _ a) = showsPrec context a

instance (Arbitrary a, ShrinkState s a) => Arbitrary (Shrinking s a) where
  arbitrary = (\a -> Shrinking (shrinkInit a) a) <$> arbitrary
  shrink (Shrinking state a) = [Shrinking state' a' | (a', state') <- shrinkState a state]

newtype Positive a = Positive {getPositive :: a} deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Positive a) where
  arbitrary = Positive <$> fmap abs arbitrary `suchThat` (> 0)
  shrink = shrinkWithin Positive (> 0) . getPositive

newtype Negative a = Negative {getNegative :: a} deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Negative a) where
  arbitrary = Negative <$> fmap (negate . abs) arbitrary `suchThat` (< 0)
  shrink = shrinkWithin Negative (< 0) . getNegative

newtype NonZero a = NonZero {getNonZero :: a} deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Eq a, Arbitrary a) => Arbitrary (NonZero a) where
  arbitrary = NonZero <$> arbitrary `suchThat` (/= 0)
  shrink = shrinkWithin NonZero (/= 0) . getNonZero

newtype NonNegative a = NonNegative {getNonNegative :: a} deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonNegative a) where
  arbitrary = NonNegative <$> fmap abs arbitrary `suchThat` (>= 0)
  shrink = shrinkWithin NonNegative (>= 0) . getNonNegative

newtype NonPositive a = NonPositive {getNonPositive :: a} deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonPositive a) where
  arbitrary = NonPositive <$> fmap (negate . abs) arbitrary `suchThat` (<= 0)
  shrink = shrinkWithin NonPositive (<= 0) . getNonPositive

newtype Large a = Large {getLarge :: a} deriving (Eq, Ord, Show, Read, Num, Integral, Real, Enum, Ix, Functor)

instance (Integral a, Bounded a) => Arbitrary (Large a) where
  arbitrary = Large <$> arbitrarySizedBoundedIntegral
  shrink = shrinkIntegral

newtype Small a = Small {getSmall :: a} deriving (Eq, Ord, Show, Read, Num, Integral, Real, Enum, Ix, Functor)

instance Integral a => Arbitrary (Small a) where
  arbitrary = Small <$> arbitrarySizedIntegral
  shrink = shrinkIntegral

newtype ASCIIString = ASCIIString {getASCIIString :: String} deriving (Eq, Ord, Show, Read)

instance Arbitrary ASCIIString where
  arbitrary = ASCIIString <$> listOf arbitraryASCIIChar
  shrink = shrinkWithin ASCIIString (all isAscii) . getASCIIString

newtype UnicodeString = UnicodeString {getUnicodeString :: String} deriving (Eq, Ord, Show, Read)

instance Arbitrary UnicodeString where
  arbitrary = UnicodeString <$> listOf arbitraryUnicodeChar
  shrink = shrinkWithin UnicodeString (const True) . getUnicodeString

newtype PrintableString = PrintableString {getPrintableString :: String} deriving (Eq, Ord, Show, Read)

instance Arbitrary PrintableString where
  arbitrary = PrintableString <$> listOf arbitraryPrintableChar
  shrink = shrinkWithin PrintableString (all isPrint) . getPrintableString
