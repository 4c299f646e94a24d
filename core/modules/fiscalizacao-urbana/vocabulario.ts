import { shown, sql, type Vocabulary } from '../../platform/index.js';
import { VER_TODOS_OS_PROCESSOS } from '../processos/index.js';
import { MATERIAS } from './fiscalizacao.js';
import { DESFECHOS, NOMES } from './medidas/medida.js';

const processo = shown.nameIn('processo', sql`'nº ' || numero || '/' || ano`, VER_TODOS_OS_PROCESSOS);

export const vocabulario: Vocabulary = {
  acts: {
    abrirFiscalizacaoUrbana: 'Abertura de fiscalização urbana',
    identificarResponsavelUrbano: 'Identificação do responsável por um local',
    registrarVistoriaUrbana: 'Vistoria',
    emitirMedidaUrbana: 'Notificação, interdição ou embargo',
    prorrogarNotificacaoUrbana: 'Prorrogação de notificação urbana',
    encerrarMedidaUrbana: 'Fim de notificação, interdição ou embargo',
    lavrarAutoUrbano: 'Multa da fiscalização urbana',
    concluirFiscalizacaoUrbana: 'Conclusão de fiscalização urbana',
  },
  reasonsPermission: VER_TODOS_OS_PROCESSOS,
  records: {
    fiscalizacao_urbana: {
      label: 'Fiscalização urbana',
      permission: VER_TODOS_OS_PROCESSOS,
      fields: {
        processoId: ['Processo', processo],
        materia: ['Matéria', shown.option(MATERIAS)],
        local: ['Local', shown.text],
        bairro: ['Bairro', shown.text],
        visitaEm: 'Visita marcada para',
      },
    },
    medida_urbana: {
      label: 'Medida da fiscalização urbana',
      permission: VER_TODOS_OS_PROCESSOS,
      name: shown.nameIn(
        'medida_urbana',
        sql`(${JSON.stringify(NOMES)}::json ->> especie) || ' nº ' || numero || '/' || ano`,
      ),
      fields: {
        processoId: ['Processo', processo],
        irregularidade: ['Irregularidade', shown.text],
        providencia: ['O que deve ser feito', shown.text],
        fundamento: ['Dispositivo legal', shown.text],
        desfecho: ['Desfecho', shown.option(DESFECHOS)],
        encerradaEm: 'Encerrada em',
        motivo: ['Motivo', shown.text],
      },
    },
  },
};
