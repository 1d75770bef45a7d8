{-# LANGUAGE UndecidableInstances #-}

-- | A bind does not look at the pairs that its actions give, so an endless computation can still give output.
module Control.Monad.Trans.Writer.Lazy where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

instance Eq (m (a, w)) => Eq (WriterT w m a) where
  WriterT a == WriterT b = a == b

instance Show (m (a, w)) => Show (WriterT w m a) where
  showsPrec d (WriterT inner) = showParen (d > 10) (showString "WriterT " . showsPrec 11 inner)

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (\ ~(a, w) -> (f a, w)))

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure a = WriterT (pure (a, mempty))
  WriterT first <*> WriterT second = WriterT (liftA2 (\ ~(f, w) ~(a, w') -> (f a, w <> w')) first second)

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  action >>= next = WriterT $ do
    ~(a, w) <- runWriterT action
    ~(b, w') <- runWriterT (next a)
    return (b, w <> w')

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT left <|> WriterT right = WriterT (left <|> right)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail = WriterT . fail

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (runWriterT . f . fst))

instance Monoid w => MonadTrans (WriterT w) where
  lift action = WriterT (action >>= \a -> return (a, mempty))

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO = lift . liftIO

writer :: Monad m => (a, w) -> WriterT w m a
writer = WriterT . return

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (fmap (\ ~(a, w) -> ((a, f w), w)))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (fmap (\ ~((a, f), w) -> (a, f w)))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = mapWriterT (fmap (\ ~(a, w) -> (a, f w)))

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT action = runWriterT action >>= \ ~(_, w) -> return w

mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f = WriterT . f . runWriterT

runWriter :: Writer w a -> (a, w)
runWriter = runIdentity . runWriterT

execWriter :: Writer w a -> w
execWriter = snd . runWriter

mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter f = mapWriterT (fmap f)
