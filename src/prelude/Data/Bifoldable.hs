module Data.Bifoldable
  ( Bifoldable (..), biList, bilength, binull, bielem, bisum, biproduct, biconcatMap, biany, biall, bitraverse_, bifor_
  ) where

import Data.Functor.Const
import Data.Monoid

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  {-# MINIMAL bifoldr | bifoldMap #-}
  bifold = bifoldMap id id
  bifoldMap f g = bifoldr (\x rest -> f x <> rest) (\y rest -> g y <> rest) mempty
  bifoldr f g end items = bifoldMap (Endo . f) (Endo . g) items `appEndo` end
  bifoldl f g start items = bifoldr (\x next acc -> next (f acc x)) (\y next acc -> next (g acc y)) id items start

instance Bifoldable (,) where
  bifoldMap f g ~(a, b) = f a <> g b

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ = f . getConst

biList :: Bifoldable t => t a a -> [a]
biList = bifoldr (:) (:) []

bilength :: Bifoldable t => t a b -> Int
bilength = getSum . bifoldMap (const 1) (const 1)

binull :: Bifoldable t => t a b -> Bool
binull = biall (const False) (const False)

bielem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
bielem x = elem x . biList

bisum, biproduct :: (Bifoldable t, Num a) => t a a -> a
bisum = sum . biList
biproduct = product . biList

biconcatMap :: Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
biconcatMap = bifoldMap

biany, biall :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biany p q = getAny . bifoldMap (Any . p) (Any . q)
biall p q = getAll . bifoldMap (All . p) (All . q)

bitraverse_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g = bifoldr (\x rest -> f x *> rest) (\y rest -> g y *> rest) (pure ())

bifor_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ items f g = bitraverse_ f g items
