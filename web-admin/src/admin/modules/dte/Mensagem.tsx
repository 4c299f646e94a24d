import { Alert } from '@mantine/core';
import { useParams } from 'react-router';
import { citar } from '@/admin/pessoas';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { Conversa } from '@/shared/dte/Conversa';
import { AbrirComunicacao, UmaComunicacao, type ComunicacaoInteiraFragment } from '@/shared/dte/dte.generated';
import { aguardaCiencia, comoEstaAComunicacao, tipoDa } from '@/shared/dte/palavras';
import { SemEfeito } from '@/shared/dte/SemEfeito';
import { Prova, Teor } from '@/shared/dte/Teor';
import { useCan } from '@/shared/session';
import { ActionButton, DialogButton, Page, PageLink, Status } from '@/shared/ui';
import { CienciaPorOutroMeio } from './CienciaPorOutroMeio';

const AJUDA = [
  'A ciência vem da leitura no portal ou, para quem aderiu ao DT-e, do decurso do prazo para ler. Se a mensagem chegou antes em mãos, por carta ou por edital, registre isso aqui.',
  'Uma resposta do contribuinte fica por ler até que alguém responda ou a marque como lida.',
];

function Pagina({ comunicacao }: { comunicacao: ComunicacaoInteiraFragment }) {
  const { id, protocolo, assunto, contribuinte, decursoEm, vez, aceitaResposta, semEfeitoEm } = comunicacao;
  const envia = useCan()('dte.enviar');
  const abrir = useMutation(AbrirComunicacao);
  const subtitle = (
    <>
      <Status of={tipoDa(comunicacao)} /> <Status of={comoEstaAComunicacao(comunicacao)} /> Protocolo {protocolo}, para{' '}
      <PageLink to={`/contribuintes/${contribuinte.id}`} inherit>
        {citar(contribuinte)}
      </PageLink>
    </>
  );
  const actions = envia && (
    <>
      {vez === 'FISCO' && (
        <ActionButton variant="default" action={() => abrir({ input: { comunicacaoId: id } })}>
          Marcar a resposta como lida
        </ActionButton>
      )}
      {aguardaCiencia(comunicacao) && (
        <DialogButton dialog={(close) => <CienciaPorOutroMeio comunicacao={comunicacao} onClose={close} />}>
          Registrar ciência
        </DialogButton>
      )}
    </>
  );
  return (
    <Page
      title={assunto}
      subtitle={subtitle}
      help={AJUDA}
      back={{ to: '/dte', label: 'Mensagens do DT-e' }}
      actions={actions}
    >
      {aguardaCiencia(comunicacao) && !decursoEm && (
        <Alert color="yellow" role="note" title="Esta mensagem não se tem por lida com o passar dos dias">
          Se o contribuinte não a abrir, salve-a em PDF, entregue-a em mãos, por carta ou por edital, e registre a
          ciência.
        </Alert>
      )}
      {semEfeitoEm && <SemEfeito desde={semEfeitoEm} />}
      <Teor comunicacao={comunicacao} />
      <Prova comunicacao={comunicacao} />
      {aceitaResposta && !semEfeitoEm && (
        <Conversa comunicacaoId={id} impedimento={!envia && 'O seu papel não permite responder.'} />
      )}
    </Page>
  );
}

export default function Mensagem() {
  return (
    <Registro
      query={useQuery(UmaComunicacao, { id: useParams().id ?? '' })}
      pick={({ registro }) => registro}
      titulos={['Mensagem', 'Mensagem não encontrada']}
    >
      {(comunicacao) => <Pagina comunicacao={comunicacao} />}
    </Registro>
  );
}
