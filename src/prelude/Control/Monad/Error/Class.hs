{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}

module Control.Monad.Error.Class where

import Control.Exception (IOException, catch)
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.RWS.Lazy as RWS
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return

instance MonadError IOException IO where
  throwError = ioError
  catchError = catch

instance MonadError () Maybe where
  throwError () = Nothing
  catchError action handler = maybe (handler ()) Just action

instance MonadError e (Either e) where
  throwError = Left
  catchError action handler = either handler Right action

instance Monad m => MonadError e (ExceptT e m) where
  throwError = throwE
  catchError = catchE

instance MonadError e m => MonadError e (IdentityT m) where
  throwError = lift . throwError
  catchError (IdentityT run) handler =
    IdentityT (catchError run (runIdentityT . handler))

instance MonadError e m => MonadError e (MaybeT m) where
  throwError = lift . throwError
  catchError (MaybeT run) handler =
    MaybeT (catchError run (runMaybeT . handler))

instance MonadError e m => MonadError e (Reader.ReaderT r m) where
  throwError = lift . throwError
  catchError (Reader.ReaderT run) handler =
    Reader.ReaderT (\r -> catchError (run r) (\e -> Reader.runReaderT (handler e) r))

instance MonadError e m => MonadError e (LazyState.StateT s m) where
  throwError = lift . throwError
  catchError (LazyState.StateT run) handler =
    LazyState.StateT (\s -> catchError (run s) (\e -> LazyState.runStateT (handler e) s))

instance MonadError e m => MonadError e (StrictState.StateT s m) where
  throwError = lift . throwError
  catchError (StrictState.StateT run) handler =
    StrictState.StateT (\s -> catchError (run s) (\e -> StrictState.runStateT (handler e) s))

instance (Monoid w, MonadError e m) => MonadError e (LazyWriter.WriterT w m) where
  throwError = lift . throwError
  catchError (LazyWriter.WriterT run) handler =
    LazyWriter.WriterT (catchError run (LazyWriter.runWriterT . handler))

instance (Monoid w, MonadError e m) => MonadError e (StrictWriter.WriterT w m) where
  throwError = lift . throwError
  catchError (StrictWriter.WriterT run) handler =
    StrictWriter.WriterT (catchError run (StrictWriter.runWriterT . handler))

instance (Monoid w, MonadError e m) => MonadError e (RWS.RWST r w s m) where
  throwError = lift . throwError
  catchError (RWS.RWST run) handler =
    RWS.RWST (\r s -> catchError (run r s) (\e -> RWS.runRWST (handler e) r s))
