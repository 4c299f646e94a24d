import { useParams } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { SeForSeu } from '@/portal/SeForSeu';
import { acoesDoProcesso, secoesDoProcesso } from '@/portal/slots';
import { useQuery } from '@/shared/api';
import { Fills } from '@/shared/conta/Fills';
import { Page, Status } from '@/shared/ui';
import { MeusClientes } from '../painel/conta.generated';
import { Desistir, EnviarDocumentos } from './Atos';
import { Avaliacao } from './Avaliacao';
import { Dados } from './Dados';
import { Etapas } from './Etapas';
import { Historico } from './Historico';
import { MeuProcesso, type ProcessoParaMimFragment } from './meus-processos.generated';
import { Pendencias } from './Pendencias';
import { comoEsta } from './situacao';

const AJUDA = [
  'Acompanhe aqui cada passo. Quando a prefeitura precisar de algo ou decidir, você é avisado.',
  'O prazo de uma intimação conta da ciência: do dia em que ela é aberta na caixa postal, ou do fim do tempo para abri-la.',
];
const VOLTA = { to: '/processos', label: 'Meus pedidos e processos' };

function Acompanhamento({ processo }: { processo: ProcessoParaMimFragment }) {
  const { id: processoId, tipo, passo, contribuinte, categoria } = processo;
  const clientes = useQuery(MeusClientes, {}).data?.representacoes ?? [];
  const podeAgir =
    !contribuinte || clientes.some((um) => um.contribuinte.id === contribuinte.id && um.poderes.includes('peticionar'));
  const [emCurso, ehPedido] = [!processo.concluidoEm, categoria !== 'INTERNO'];
  const aberto = { processoId, tipo, passo, emCurso, emMaos: false };
  return (
    <Page
      title={`${processo.nomeDoTipo} nº ${processo.numero}`}
      subtitle={<Status of={comoEsta(processo)} />}
      help={AJUDA}
      back={VOLTA}
      actions={
        <>
          <Fills slot={acoesDoProcesso} props={aberto} />
          {emCurso && podeAgir && <EnviarDocumentos processoId={processoId} />}
          {emCurso && podeAgir && ehPedido && !processo.conduzido && <Desistir processoId={processoId} passo={passo} />}
        </>
      }
    >
      <Pendencias processo={processo} podeAgir={podeAgir} />
      {emCurso && <Etapas processo={processo} />}
      <Fills slot={secoesDoProcesso} props={aberto} />
      <Historico processoId={processoId} />
      {processo.resultado && ehPedido && <Avaliacao processo={processo} podeAgir={podeAgir} />}
      <Dados processo={processo} />
    </Page>
  );
}

export default function Processo() {
  const { id = '' } = useParams();
  const query = useQuery(MeuProcesso, { id });
  const conteudo = (
    <SeForSeu query={query} senao="Este processo não existe, ou você não tem acesso a ele">
      {(processo) => <Acompanhamento processo={processo} />}
    </SeForSeu>
  );
  if (query.isPending || query.data?.registro) return <Coluna>{conteudo}</Coluna>;
  return (
    <Coluna>
      <Page title="Processo" help={AJUDA} back={VOLTA}>
        {conteudo}
      </Page>
    </Coluna>
  );
}
