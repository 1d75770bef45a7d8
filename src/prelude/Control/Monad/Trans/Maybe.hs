{-# LANGUAGE DeriveTraversable, UndecidableInstances #-}

module Control.Monad.Trans.Maybe where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)} deriving (Functor, Foldable, Traversable)

deriving instance Eq (m (Maybe a)) => Eq (MaybeT m a)

instance Show (m (Maybe a)) => Show (MaybeT m a) where
  showsPrec d (MaybeT inner) = showParen (d > 10) (showString "MaybeT " . showsPrec 11 inner)

instance (Functor m, Monad m) => Applicative (MaybeT m) where
  pure = MaybeT . return . Just
  (<*>) = ap
  first *> second = first >>= \_ -> second

instance Monad m => Monad (MaybeT m) where
  action >>= next = MaybeT (runMaybeT action >>= maybe (return Nothing) (runMaybeT . next))

instance (Functor m, Monad m) => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  left <|> right = MaybeT (runMaybeT left >>= maybe (runMaybeT right) (return . Just))

instance Monad m => MonadPlus (MaybeT m)

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (runMaybeT . f . maybe (error "mfix (MaybeT): inner computation returned Nothing") id))

instance MonadTrans MaybeT where
  lift = MaybeT . liftM Just

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO = lift . liftIO

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f = MaybeT . f . runMaybeT

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e = ExceptT . fmap (maybe (Left e) Right) . runMaybeT

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT = MaybeT . fmap (either (const Nothing) Just) . runExceptT
