import entry from './gateway.cjs';

export const { GuardError, createGateway, listOperations } = entry;
