{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}

module Control.Monad.Trans.Identity where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Zip
import Data.Functor.Classes

newtype IdentityT f a = IdentityT {runIdentityT :: f a}
  deriving (Functor, Foldable, Traversable, Applicative, Alternative, Monad, MonadPlus, MonadFail, MonadFix,
            MonadIO, MonadZip)

instance MonadTrans IdentityT where
  lift = IdentityT

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f = IdentityT . f . runIdentityT

instance Eq1 f => Eq1 (IdentityT f) where
  liftEq same (IdentityT x) (IdentityT y) = liftEq same x y

instance Ord1 f => Ord1 (IdentityT f) where
  liftCompare order (IdentityT x) (IdentityT y) = liftCompare order x y

instance Show1 f => Show1 (IdentityT f) where
  liftShowsPrec item items context (IdentityT x) = showsUnaryWith (liftShowsPrec item items) "IdentityT" context x

instance Read1 f => Read1 (IdentityT f) where
  liftReadPrec item items = readData (readUnaryWith (liftReadPrec item items) "IdentityT" IdentityT)

instance (Eq1 f, Eq a) => Eq (IdentityT f a) where (==) = eq1
instance (Ord1 f, Ord a) => Ord (IdentityT f a) where compare = compare1
instance (Show1 f, Show a) => Show (IdentityT f a) where showsPrec = showsPrec1
instance (Read1 f, Read a) => Read (IdentityT f a) where readsPrec = readsPrec1

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC body = IdentityT (callCC (\exit -> runIdentityT (body (IdentityT . exit))))

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch (IdentityT run) handler = IdentityT (catch run (runIdentityT . handler))
