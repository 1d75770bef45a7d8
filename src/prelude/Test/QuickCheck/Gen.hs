-- | Generators of random values, whose size grows from test to test.
module Test.QuickCheck.Gen where

import Control.Monad
import Control.Monad.Fix
import Data.List (sortOn)
import Data.Maybe (fromJust, isJust)
import System.Random

type QCGen = StdGen

newtype Gen a = MkGen {unGen :: QCGen -> Int -> a}

instance Functor Gen where
  fmap f gen = MkGen (\seed size -> f (unGen gen seed size))

instance Applicative Gen where
  pure a = MkGen (\_ _ -> a)
  (<*>) = ap

-- | Each side gets a seed of its own, so neither has to run before the other, and infinite values can be generated.
instance Monad Gen where
  gen >>= continue = MkGen (\seed size -> case split seed of (left, right) -> unGen (continue (unGen gen left size)) right size)

instance MonadFix Gen where
  mfix f = MkGen (\seed size -> fix (\a -> unGen (f a) seed size))

generate :: Gen a -> IO a
generate gen = fmap (\seed -> unGen gen seed 30) initStdGen

sample' :: Gen a -> IO [a]
sample' gen = generate (mapM (`resize` gen) [0, 2 .. 20])

sample :: Show a => Gen a -> IO ()
sample gen = sample' gen >>= mapM_ print

-- | Different numbers give independent generators.
variant :: Integral n => n -> Gen a -> Gen a
variant n gen = MkGen (unGen gen . descend (if k < 0 then -2 * k - 1 else 2 * k))
  where
    k = toInteger n
    descend 0 seed = fst (split seed)
    descend path seed = descend ((path - 1) `div` 2) ((if odd path then fst else snd) (split (snd (split seed))))

sized :: (Int -> Gen a) -> Gen a
sized f = MkGen (\seed size -> unGen (f size) seed size)

getSize :: Gen Int
getSize = sized pure

resize :: Int -> Gen a -> Gen a
resize size gen
  | size < 0 = error "Test.QuickCheck.resize: negative size"
  | otherwise = MkGen (\seed _ -> unGen gen seed size)

scale :: (Int -> Int) -> Gen a -> Gen a
scale f gen = sized (\size -> resize (f size) gen)

choose :: Random a => (a, a) -> Gen a
choose bounds = MkGen (\seed _ -> fst (randomR bounds seed))

chooseAny :: Random a => Gen a
chooseAny = MkGen (\seed _ -> fst (random seed))

chooseInt :: (Int, Int) -> Gen Int
chooseInt = choose

chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger = choose

chooseBoundedIntegral :: (Bounded a, Integral a) => (a, a) -> Gen a
chooseBoundedIntegral (low, high) = fromInteger <$> choose (toInteger low, toInteger high)

chooseEnum :: Enum a => (a, a) -> Gen a
chooseEnum (low, high) = toEnum <$> choose (fromEnum low, fromEnum high)

-- | Tries sizes up to twice the present one.
suchThatMaybe :: Gen a -> (a -> Bool) -> Gen (Maybe a)
suchThatMaybe gen wanted = sized (\size -> foldr attempt (pure Nothing) [size .. 2 * size])
  where
    attempt size later = resize size gen >>= \a -> if wanted a then pure (Just a) else later

suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThat gen wanted = suchThatMaybe gen wanted >>= maybe (scale (+ 1) (suchThat gen wanted)) pure

suchThatMap :: Gen a -> (a -> Maybe b) -> Gen b
suchThatMap gen f = fromJust <$> suchThat (fmap f gen) isJust

elements :: [a] -> Gen a
elements [] = error "QuickCheck.elements used with empty list"
elements items = (items !!) <$> chooseInt (0, length items - 1)

oneof :: [Gen a] -> Gen a
oneof [] = error "QuickCheck.oneof used with empty list"
oneof gens = join (elements gens)

frequency :: [(Int, Gen a)] -> Gen a
frequency choices
  | null choices = error "QuickCheck.frequency used with empty list"
  | any (< 0) weights = error "QuickCheck.frequency: negative weight"
  | all (== 0) weights = error "QuickCheck.frequency: all weights were zero"
  | otherwise =
      chooseInt (1, sum weights) >>= \n -> head [gen | (reach, (_, gen)) <- zip (scanl1 (+) weights) choices, n <= reach]
  where
    weights = map fst choices

-- | Chooses among a prefix of the list that grows with the logarithm of the size.
growingElements :: [a] -> Gen a
growingElements [] = error "QuickCheck.growingElements used with empty list"
growingElements items = sized (\size -> elements (take (max 1 ((magnitude size + 1) * length items `div` 5)) items))
  where
    magnitude size = round (log (fromIntegral (max 1 size) :: Double))

sublistOf :: [a] -> Gen [a]
sublistOf = filterM (const chooseAny)

shuffle :: [a] -> Gen [a]
shuffle items = map snd . sortOn fst . (`zip` items) <$> vectorOf (length items) (chooseAny :: Gen Int)

vectorOf :: Int -> Gen a -> Gen [a]
vectorOf count gen = take count <$> infiniteListOf gen

listOf :: Gen a -> Gen [a]
listOf gen = sized (\size -> chooseInt (0, size)) >>= (`vectorOf` gen)

listOf1 :: Gen a -> Gen [a]
listOf1 gen = sized (\size -> chooseInt (1, max 1 size)) >>= (`vectorOf` gen)

infiniteListOf :: Gen a -> Gen [a]
infiniteListOf gen = MkGen items
  where
    items seed size = case split seed of (left, right) -> unGen gen left size : items right size
