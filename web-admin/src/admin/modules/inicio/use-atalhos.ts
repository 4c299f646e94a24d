import { useMenu } from '@/shared/modules';
import { useCan } from '@/shared/session';
import type { Atalho } from './Atalhos';

const MAIS_ATALHOS = 6;

/** In the order in which they are offered. `para` is what one must be able to do there, so each role gets its own work. */
const ATALHOS = [
  {
    to: '/iptu',
    para: 'lancamentos.efetuar',
    titulo: 'Preparar o IPTU',
    descricao: 'Simular, comparar, lançar e imprimir os carnês.',
  },
  {
    to: '/retornos',
    para: 'retornos.processar',
    titulo: 'Baixar retornos',
    descricao: 'Enviar os arquivos do banco.',
  },
  {
    to: '/importacao',
    para: 'imoveis.importar',
    titulo: 'Importar imóveis',
    descricao: 'Trazer o cadastro de uma planilha.',
  },
  {
    to: '/contribuintes',
    para: 'contribuintes.ler',
    titulo: 'Atender um contribuinte',
    descricao: 'Débitos, guias, certidões e cadastro.',
  },
  {
    to: '/imoveis',
    para: 'imoveis.ler',
    titulo: 'Consultar um imóvel',
    descricao: 'Dados, donos e o IPTU de cada ano.',
  },
  {
    to: '/relatorios',
    para: 'relatorios.gerar',
    titulo: 'Tirar um relatório',
    descricao: 'Na tela, em PDF ou em planilha.',
  },
  {
    to: '/pagamentos',
    para: 'pagamentos.ler',
    titulo: 'Procurar um pagamento',
    descricao: 'Pela guia, pelo dia ou pelo valor.',
  },
  {
    to: '/a-inscrever',
    para: 'divida_ativa.inscrever',
    titulo: 'Inscrever em dívida ativa',
    descricao: 'Do débito vencido ao termo e à CDA.',
  },
  {
    to: '/cdas-a-executar',
    para: 'execucoes.conduzir',
    titulo: 'Preparar execuções',
    descricao: 'Escolher as CDAs e emitir a petição.',
  },
  {
    to: '/prescricao',
    para: 'prescricao.baixar',
    titulo: 'Ver o que vai prescrever',
    descricao: 'Os maiores débitos, e o seu último dia.',
  },
];

export function useAtalhos(): Atalho[] {
  const can = useCan();
  const menu = useMenu(({ permission }) => can(permission));
  return ATALHOS.flatMap(({ para, ...atalho }) => {
    const tela = menu.find(({ path }) => path === atalho.to);
    return tela && can(para) ? { ...atalho, icon: tela.icon } : [];
  }).slice(0, MAIS_ATALHOS);
}
