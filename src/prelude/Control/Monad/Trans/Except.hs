{-# LANGUAGE DeriveTraversable, UndecidableInstances #-}

module Control.Monad.Trans.Except where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a)) deriving (Functor, Foldable, Traversable)

type Except e = ExceptT e Identity

deriving instance Eq (m (Either e a)) => Eq (ExceptT e m a)

deriving instance Show (m (Either e a)) => Show (ExceptT e m a)

instance (Functor m, Monad m) => Applicative (ExceptT e m) where
  pure = except . Right
  (<*>) = ap
  first *> second = first >>= \_ -> second

instance Monad m => Monad (ExceptT e m) where
  action >>= next = ExceptT (runExceptT action >>= either (return . Left) (runExceptT . next))

instance (Functor m, Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  left <|> right = catchE left (\e -> withExceptT (e <>) right)

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFail m => MonadFail (ExceptT e m) where
  fail = ExceptT . fail

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . either (\_ -> error "mfix (ExceptT): inner computation returned Left value") id))

instance MonadTrans (ExceptT e) where
  lift = ExceptT . liftM Right

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO = lift . liftIO

except :: Monad m => Either e a -> ExceptT e m a
except = ExceptT . return

throwE :: Monad m => e -> ExceptT e m a
throwE = except . Left

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE action handler = ExceptT (runExceptT action >>= either (runExceptT . handler) (return . Right))

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT inner) = inner

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT f = ExceptT . f . runExceptT

withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT f = mapExceptT (fmap (either (Left . f) Right))

runExcept :: Except e a -> Either e a
runExcept = runIdentity . runExceptT

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept f = mapExceptT (fmap f)

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept = withExceptT
