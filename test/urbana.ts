export const IRREGULAR = { constatacao: 'IRREGULAR', relato: 'Mato alto e entulho.' };
export const EM_MAOS = { quem: 'O próprio' };

export const NOTIFICACAO = {
  especie: 'NOTIFICACAO',
  infracao: 'terreno_sujo',
  irregularidade: 'Mato alto e entulho.',
  providencia: 'Limpar o terreno.',
  prazo: { dias: 10, contagem: 'CORRIDOS' },
};

export const EMBARGO = {
  especie: 'EMBARGO',
  fundamento: 'Lei 1, art. 2º',
  irregularidade: 'Laje sem alvará.',
  providencia: 'Obter o alvará.',
};

/** Opens an inspection that found something wrong, and gives its case's id. */
export async function fiscalizar(fiscal, pedido) {
  const novo = { materia: 'TERRENO', vistoria: IRREGULAR, ...pedido };
  return (await fiscal.mutate('abrirFiscalizacaoUrbana', novo, 'processo { id }')).id;
}

/** Issues a measure, and gives the inspection with it last. */
export async function emitirMedida(fiscal, processoId, medida) {
  const selecao = 'processo { fiscalizacaoUrbana { id vistorias { id } medidas { id } } }';
  return (await fiscal.mutate('emitirMedidaUrbana', { processoId, ...medida }, selecao)).fiscalizacaoUrbana;
}
