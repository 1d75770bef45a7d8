{-# LANGUAGE NoImplicitPrelude #-}

module Data.Traversable (Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault) where

import Data.Either
import Data.Foldable (Foldable)
import Data.Tuple
import GHC.Base

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  {-# MINIMAL traverse | sequenceA #-}
  traverse f items = sequenceA (fmap f items)
  sequenceA actions = traverse id actions
  mapM f items = traverse f items
  sequence actions = sequenceA actions

instance Traversable [] where
  traverse f xs = foldr (\x rest -> liftA2 (:) (f x) rest) (pure []) xs

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse f (Just x) = fmap Just (f x)

instance Traversable (Either a) where
  traverse _ (Left e) = pure (Left e)
  traverse f (Right x) = fmap Right (f x)

instance Traversable ((,) a) where
  traverse f (a, x) = fmap (a,) (f x)

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for items f = traverse f items

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM items f = mapM f items

-- | Threads a state from left to right.
newtype Rightward s a = Rightward (s -> (s, a))

instance Functor (Rightward s) where
  fmap = liftA

instance Applicative (Rightward s) where
  pure x = Rightward (,x)
  Rightward left <*> Rightward right = Rightward (\s -> let (s', f) = left s; (s'', x) = right s' in (s'', f x))

-- | Runs effects from right to left.
newtype Backward f a = Backward (f a)

instance Functor f => Functor (Backward f) where
  fmap f (Backward m) = Backward (fmap f m)

instance Applicative f => Applicative (Backward f) where
  pure x = Backward (pure x)
  Backward mf <*> Backward mx = Backward (mx <**> mf)

mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start items = case traverse (\x -> Rightward (`f` x)) items of Rightward run -> run start

mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR f start items = case traverse (\x -> Backward (Rightward (`f` x))) items of Backward (Rightward run) -> run start

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f items = traverse (\x () -> f x) items ()

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f items = case traverse (\x -> Summary (f x)) items of Summary m -> m

newtype Summary m a = Summary m

instance Functor (Summary m) where
  fmap _ (Summary m) = Summary m

instance Monoid m => Applicative (Summary m) where
  pure _ = Summary mempty
  Summary left <*> Summary right = Summary (mappend left right)
