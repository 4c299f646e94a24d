import { useCan } from '@/shared/session';

/** Which parts of a payment the role may ask for. A query with one that it may not is refused whole. */
export function usePartes() {
  const can = useCan();
  return {
    comGuia: can({ all: ['guias.ler', 'imoveis.ler', 'contribuintes.ler', 'debitos.ler'] }),
    autoria: can('autoria.ler'),
  };
}
