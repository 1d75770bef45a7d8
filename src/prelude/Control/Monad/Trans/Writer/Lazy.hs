-- | A bind does not look at the pairs that its actions give, so an endless computation can still give output.
module Control.Monad.Trans.Writer.Lazy where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Zip
import Data.Functor.Classes
import Data.Functor.Identity
import Text.Read (Read (readListPrec, readPrec))

#include "Common.hs-incl"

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

instance (Monoid w, MonadZip m) => MonadZip (WriterT w m) where
  mzipWith f (WriterT x) (WriterT y) = WriterT (mzipWith (\ ~(a, w) ~(b, w') -> (f a b, w <> w')) x y)

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (fmap (\ ~(a, w) -> ((a, f w), w)))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (fmap (\ ~((a, f), w) -> (a, f w)))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = mapWriterT (fmap (\ ~(a, w) -> (a, f w)))

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT action = runWriterT action >>= \ ~(_, w) -> return w
