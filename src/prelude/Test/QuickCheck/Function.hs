{-# LANGUAGE PatternSynonyms, ViewPatterns #-}

-- | Generated functions that can be shown: each remembers the arguments that it has been given.
module Test.QuickCheck.Function (Fun (..), Function, applyFun, applyFun2, applyFun3, pattern Fn, pattern Fn2, pattern Fn3) where

import Data.IORef
import Data.List (intercalate, nub)
import System.IO.Unsafe (unsafePerformIO)
import Test.QuickCheck.Arbitrary

data Fun a b = Fun (IORef [(a, b)]) (a -> b)

-- | The types that may be the argument of a 'Fun'.
class Function a

instance Function ()
instance Function Bool
instance Function Ordering
instance Function Char
instance Function Int
instance Function Integer
instance Function Word
instance Function Double
instance Function Float
instance Function a => Function [a]
instance Function a => Function (Maybe a)
instance (Function a, Function b) => Function (Either a b)
instance (Function a, Function b) => Function (a, b)
instance (Function a, Function b, Function c) => Function (a, b, c)

remembering :: (a -> b) -> Fun a b
remembering f = unsafePerformIO $ do
  calls <- newIORef []
  return (Fun calls (\a -> let b = f a in unsafePerformIO (b <$ modifyIORef calls ((a, b) :))))
{-# NOINLINE remembering #-}

instance (Show a, Show b) => Show (Fun a b) where
  show (Fun calls _) = case reverse (unsafePerformIO (readIORef calls)) of
    [] -> "<fun>"
    table -> "{" ++ intercalate ", " (nub [show a ++ "->" ++ show b | (a, b) <- table]) ++ "}"

instance (Function a, CoArbitrary a, Arbitrary b) => Arbitrary (Fun a b) where
  arbitrary = remembering <$> arbitrary

applyFun :: Fun a b -> a -> b
applyFun (Fun _ f) = f

applyFun2 :: Fun (a, b) c -> a -> b -> c
applyFun2 = curry . applyFun

applyFun3 :: Fun (a, b, c) d -> a -> b -> c -> d
applyFun3 f a b c = applyFun f (a, b, c)

pattern Fn :: (a -> b) -> Fun a b
pattern Fn f <- (applyFun -> f)

pattern Fn2 :: (a -> b -> c) -> Fun (a, b) c
pattern Fn2 f <- (applyFun2 -> f)

pattern Fn3 :: (a -> b -> c -> d) -> Fun (a, b, c) d
pattern Fn3 f <- (applyFun3 -> f)
