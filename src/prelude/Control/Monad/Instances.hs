-- | The instances that this module once held are in scope everywhere.
module Control.Monad.Instances (Functor (..), Monad (..)) where
