-- | A bind takes apart the pair that an action gives at once. What the pair holds stays lazy.
module Control.Monad.Trans.State.Strict where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

#include "Common.hs-incl"

instance Functor m => Functor (StateT s m) where
  fmap f = mapStateT (fmap (\(a, s) -> (f a, s)))

instance Monad m => Monad (StateT s m) where
  action >>= next = StateT (\s -> runStateT action s >>= \(a, s') -> runStateT (next a) s')

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT action s = runStateT action s >>= \(a, _) -> return a

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT action s = runStateT action s >>= \(_, s') -> return s'

liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen listen = mapStateT (fmap (\((a, s), w) -> ((a, w), s)) . listen)

liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass pass = mapStateT (pass . fmap (\((a, f), s) -> ((a, s), f)))
