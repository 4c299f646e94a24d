import { useParams } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { SeForSeu } from '@/portal/SeForSeu';
import { useQuery } from '@/shared/api';
import { Conversa } from '@/shared/dte/Conversa';
import { UmaComunicacao, type ComunicacaoInteiraFragment } from '@/shared/dte/dte.generated';
import { aguardaCiencia, tipoDa } from '@/shared/dte/palavras';
import { SemEfeito } from '@/shared/dte/SemEfeito';
import { Prova, Teor } from '@/shared/dte/Teor';
import { Loaded, Loading, Page, Status } from '@/shared/ui';
import { AntesDeAbrir } from './AntesDeAbrir';
import { useCaixas, type Caixa } from './use-caixas';
import { useMarcarComoLida } from './use-marcar-como-lida';

const AJUDA = [
  'Um prazo não conta o dia da ciência, e só começa e termina em dia de expediente na prefeitura.',
  'Responder aqui não suspende prazo nem cobrança. Se a mensagem trata de um processo, o pedido ou a defesa se faz nele.',
];

function Corpo({ comunicacao, caixa }: { comunicacao: ComunicacaoInteiraFragment; caixa?: Caixa }) {
  const { id, texto, lidaEm, vez, aceitaResposta, semEfeitoEm } = comunicacao;
  const podeAbrir = caixa?.pode('dte_ciencia') ?? false;
  const abreSozinha = podeAbrir && !semEfeitoEm && !aguardaCiencia(comunicacao);
  useMarcarComoLida(id, abreSozinha && (!lidaEm || vez === 'CONTRIBUINTE'));
  if (semEfeitoEm) return <SemEfeito desde={semEfeitoEm} />;
  if (texto === null)
    return abreSozinha ? <Loading /> : <AntesDeAbrir comunicacao={comunicacao} podeAbrir={podeAbrir} />;
  const impedimento = !caixa?.pode('dte_responder') && 'A sua procuração não permite responder.';
  return (
    <>
      <Teor comunicacao={comunicacao} />
      <Prova comunicacao={comunicacao} />
      {aceitaResposta && <Conversa comunicacaoId={id} impedimento={impedimento} />}
    </>
  );
}

export default function Mensagem() {
  const query = useQuery(UmaComunicacao, { id: useParams().id ?? '' });
  const { query: daConta, caixas } = useCaixas();
  const lida = query.data?.registro;
  const subtitle = lida && (
    <>
      <Status of={tipoDa(lida)} /> Para {lida.contribuinte.nome} · Protocolo {lida.protocolo}
    </>
  );
  return (
    <Coluna>
      <Page
        title={lida?.assunto ?? 'Mensagem'}
        subtitle={subtitle}
        help={AJUDA}
        back={{ to: '/caixa-postal', label: 'Caixa postal' }}
      >
        <SeForSeu query={query} senao="Esta mensagem não está em uma caixa postal que você vê">
          {(comunicacao) => (
            <Loaded query={daConta}>
              {() => (
                <Corpo comunicacao={comunicacao} caixa={caixas.find(({ id }) => id === comunicacao.contribuinte.id)} />
              )}
            </Loaded>
          )}
        </SeForSeu>
      </Page>
    </Coluna>
  );
}
