module Control.Monad.Cont.Class where

import qualified Control.Monad.Trans.Cont as Cont
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.RWS.Lazy as RWS
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (Cont.ContT r m) where
  callCC = Cont.callCC

instance MonadCont m => MonadCont (ExceptT e m) where
  callCC body = ExceptT $ callCC $ \exit ->
    runExceptT (body (\a -> ExceptT (exit (Right a))))

instance MonadCont m => MonadCont (IdentityT m) where
  callCC body = IdentityT $ callCC $ \exit ->
    runIdentityT (body (\a -> IdentityT (exit a)))

instance MonadCont m => MonadCont (MaybeT m) where
  callCC body = MaybeT $ callCC $ \exit ->
    runMaybeT (body (\a -> MaybeT (exit (Just a))))

instance MonadCont m => MonadCont (Reader.ReaderT r m) where
  callCC body = Reader.ReaderT $ \r -> callCC $ \exit ->
    Reader.runReaderT (body (\a -> Reader.ReaderT (\_ -> exit a))) r

instance MonadCont m => MonadCont (LazyState.StateT s m) where
  callCC body = LazyState.StateT $ \s -> callCC $ \exit ->
    LazyState.runStateT (body (\a -> LazyState.StateT (\s' -> exit (a, s')))) s

instance MonadCont m => MonadCont (StrictState.StateT s m) where
  callCC body = StrictState.StateT $ \s -> callCC $ \exit ->
    StrictState.runStateT (body (\a -> StrictState.StateT (\s' -> exit (a, s')))) s

instance (Monoid w, MonadCont m) => MonadCont (LazyWriter.WriterT w m) where
  callCC body = LazyWriter.WriterT $ callCC $ \exit ->
    LazyWriter.runWriterT (body (\a -> LazyWriter.WriterT (exit (a, mempty))))

instance (Monoid w, MonadCont m) => MonadCont (StrictWriter.WriterT w m) where
  callCC body = StrictWriter.WriterT $ callCC $ \exit ->
    StrictWriter.runWriterT (body (\a -> StrictWriter.WriterT (exit (a, mempty))))

instance (Monoid w, MonadCont m) => MonadCont (RWS.RWST r w s m) where
  callCC body = RWS.RWST $ \r s -> callCC $ \exit ->
    RWS.runRWST (body (\a -> RWS.RWST (\_ s' -> exit (a, s', mempty)))) r s
