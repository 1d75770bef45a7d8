{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Functor.Contravariant
  ( Contravariant (..), phantom, (>$<), (>$$<), ($<), Predicate (..), Comparison (..), defaultComparison
  , Equivalence (..), defaultEquivalence, comparisonEquivalence, Op (..)
  ) where

import qualified Control.Category as Category
import Control.Monad.Trans.Except (ExceptT, mapExceptT)
import Control.Monad.Trans.Identity (IdentityT, mapIdentityT)
import Control.Monad.Trans.Maybe (MaybeT, mapMaybeT)
import Control.Monad.Trans.RWS.Lazy (RWST, mapRWST)
import Control.Monad.Trans.Reader (ReaderT, mapReaderT)
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict
import Data.Function (on)
import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Product
import Data.Functor.Sum
import Data.Monoid (Alt (..))
import Data.Proxy
import Data.Semigroup (Semigroup (..), stimesIdempotentMonoid)

infixl 4 >$, $<, >$<, >$$<

class Contravariant f where
  contramap :: (a' -> a) -> f a -> f a'
  (>$) :: b -> f b -> f a
  x >$ consumer = contramap (const x) consumer

phantom :: (Functor f, Contravariant f) => f a -> f b
phantom x = () >$ (() <$ x)

($<) :: Contravariant f => f b -> b -> f a
consumer $< x = x >$ consumer

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
(>$$<) = flip contramap

instance Contravariant (Const a) where
  contramap _ (Const x) = Const x

instance Contravariant Proxy where
  contramap _ _ = Proxy

newtype Predicate a = Predicate {getPredicate :: a -> Bool}

instance Contravariant Predicate where
  contramap f (Predicate test) = Predicate (test . f)

instance Semigroup (Predicate a) where
  Predicate p <> Predicate q = Predicate (\x -> p x && q x)
  stimes = stimesIdempotentMonoid

instance Monoid (Predicate a) where
  mempty = Predicate (const True)

newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}
  deriving (Semigroup, Monoid)

instance Contravariant Comparison where
  contramap f (Comparison order) = Comparison (order `on` f)

defaultComparison :: Ord a => Comparison a
defaultComparison = Comparison compare

newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}

instance Contravariant Equivalence where
  contramap f (Equivalence same) = Equivalence (same `on` f)

instance Semigroup (Equivalence a) where
  Equivalence p <> Equivalence q = Equivalence (\x y -> p x y && q x y)
  stimes = stimesIdempotentMonoid

instance Monoid (Equivalence a) where
  mempty = Equivalence (\_ _ -> True)

defaultEquivalence :: Eq a => Equivalence a
defaultEquivalence = Equivalence (==)

comparisonEquivalence :: Comparison a -> Equivalence a
comparisonEquivalence (Comparison order) = Equivalence (\x y -> order x y == EQ)

newtype Op a b = Op {getOp :: b -> a}
  deriving (Semigroup, Monoid)

instance Contravariant (Op a) where
  contramap f (Op g) = Op (g . f)

instance Category.Category Op where
  id = Op id
  Op f . Op g = Op (g . f)

pointwise :: (a -> a -> a) -> Op a b -> Op a b -> Op a b
pointwise combine (Op f) (Op g) = Op (\x -> combine (f x) (g x))

thenApply :: (a -> a) -> Op a b -> Op a b
thenApply f (Op g) = Op (f . g)

instance Num a => Num (Op a b) where
  (+) = pointwise (+)
  (-) = pointwise (-)
  (*) = pointwise (*)
  abs = thenApply abs
  signum = thenApply signum
  fromInteger = Op . const . fromInteger

instance Fractional a => Fractional (Op a b) where
  (/) = pointwise (/)
  recip = thenApply recip
  fromRational = Op . const . fromRational

instance Floating a => Floating (Op a b) where
  pi = Op (const pi)
  (**) = pointwise (**)
  logBase = pointwise logBase
  exp = thenApply exp
  log = thenApply log
  sqrt = thenApply sqrt
  sin = thenApply sin
  cos = thenApply cos
  tan = thenApply tan
  asin = thenApply asin
  acos = thenApply acos
  atan = thenApply atan
  sinh = thenApply sinh
  cosh = thenApply cosh
  tanh = thenApply tanh
  asinh = thenApply asinh
  acosh = thenApply acosh
  atanh = thenApply atanh

instance Contravariant f => Contravariant (Alt f) where
  contramap f = Alt . contramap f . getAlt

instance (Functor f, Contravariant g) => Contravariant (Compose f g) where
  contramap f = Compose . fmap (contramap f) . getCompose

instance (Contravariant f, Contravariant g) => Contravariant (Product f g) where
  contramap f (Pair x y) = Pair (contramap f x) (contramap f y)

instance (Contravariant f, Contravariant g) => Contravariant (Sum f g) where
  contramap f (InL x) = InL (contramap f x)
  contramap f (InR y) = InR (contramap f y)

instance Contravariant m => Contravariant (IdentityT m) where
  contramap f = mapIdentityT (contramap f)

instance Contravariant m => Contravariant (ReaderT r m) where
  contramap f = mapReaderT (contramap f)

instance Contravariant m => Contravariant (MaybeT m) where
  contramap f = mapMaybeT (contramap (fmap f))

instance Contravariant m => Contravariant (ExceptT e m) where
  contramap f = mapExceptT (contramap (fmap f))

instance Contravariant m => Contravariant (RWST r w s m) where
  contramap f = mapRWST (contramap (\ ~(a, s, w) -> (f a, s, w)))

instance Contravariant m => Contravariant (Lazy.StateT s m) where
  contramap f = Lazy.mapStateT (contramap (\ ~(a, s) -> (f a, s)))

instance Contravariant m => Contravariant (Strict.StateT s m) where
  contramap f = Strict.mapStateT (contramap (\(a, s) -> (f a, s)))

instance Contravariant m => Contravariant (Lazy.WriterT w m) where
  contramap f = Lazy.mapWriterT (contramap (\ ~(a, w) -> (f a, w)))

instance Contravariant m => Contravariant (Strict.WriterT w m) where
  contramap f = Strict.mapWriterT (contramap (\(a, w) -> (f a, w)))
