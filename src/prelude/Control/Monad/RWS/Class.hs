{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}

module Control.Monad.RWS.Class (MonadRWS, module Exported) where

import Control.Monad.Reader.Class as Exported
import Control.Monad.State.Class as Exported
import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Trans.RWS.Lazy (RWST)
import Control.Monad.Writer.Class as Exported

class (Monoid w, MonadReader r m, MonadWriter w m, MonadState s m) => MonadRWS r w s m | m -> r, m -> w, m -> s

instance (Monoid w, Monad m) => MonadRWS r w s (RWST r w s m)

instance MonadRWS r w s m => MonadRWS r w s (ExceptT e m)

instance MonadRWS r w s m => MonadRWS r w s (MaybeT m)

instance MonadRWS r w s m => MonadRWS r w s (IdentityT m)
