module Control.Monad.Trans.Reader where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Zip
import Data.Functor.Identity

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap f = mapReaderT (fmap f)

instance Applicative m => Applicative (ReaderT r m) where
  pure a = ReaderT (\_ -> pure a)
  first <*> second = ReaderT (\r -> runReaderT first r <*> runReaderT second r)
  first *> second = ReaderT (\r -> runReaderT first r *> runReaderT second r)

instance Monad m => Monad (ReaderT r m) where
  action >>= next = ReaderT (\r -> runReaderT action r >>= \a -> runReaderT (next a) r)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  left <|> right = ReaderT (\r -> runReaderT left r <|> runReaderT right r)

instance MonadPlus m => MonadPlus (ReaderT r m)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail = lift . fail

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix f = ReaderT (\r -> mfix (\a -> runReaderT (f a) r))

instance MonadZip m => MonadZip (ReaderT r m) where
  mzipWith f (ReaderT x) (ReaderT y) = ReaderT (\r -> mzipWith f (x r) (y r))

instance MonadTrans (ReaderT r) where
  lift action = ReaderT (\_ -> action)

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO = lift . liftIO

reader :: Monad m => (r -> a) -> ReaderT r m a
reader f = ReaderT (\r -> return (f r))

ask :: Monad m => ReaderT r m r
ask = ReaderT return

asks :: Monad m => (r -> a) -> ReaderT r m a
asks = reader

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f action = ReaderT (f . runReaderT action)

withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT f action = ReaderT (runReaderT action . f)

runReader :: Reader r a -> r -> a
runReader action = runIdentity . runReaderT action

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader = withReaderT

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC callCC body = ReaderT (\r -> callCC (\exit -> runReaderT (body (\a -> ReaderT (\_ -> exit a))) r))

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch catch (ReaderT run) handler = ReaderT (\r -> catch (run r) (\e -> runReaderT (handler e) r))
