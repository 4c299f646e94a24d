import { Alert, Stack, Title } from '@mantine/core';
import {
  IconFileCertificate,
  IconFileInvoice,
  IconFileText,
  IconHelpCircle,
  IconShieldCheck,
  IconSpeakerphone,
  IconUserCircle,
} from '@tabler/icons-react';
import { useEffect } from 'react';
import { useNavigate } from 'react-router';
import { Atalhos } from '@/portal/Atalhos';
import { FormularioDoImovel } from '@/portal/consulta/FormularioDoImovel';
import { InformacoesDoPortal } from '@/portal/informacoes.generated';
import { useQuery } from '@/shared/api';
import { town } from '@/shared/town';
import { EmDestaque } from '../noticias/EmDestaque';
import classes from './Inicio.module.css';

const SERVICOS = [
  {
    to: '/certidao',
    icon: IconFileCertificate,
    titulo: 'Certidão negativa',
    texto: 'De pessoa, empresa ou imóvel. Sai na hora.',
  },
  {
    to: '/empresas',
    icon: IconFileInvoice,
    titulo: 'Emitir nota de serviço',
    texto: 'NFS-e para empresas e autônomos, e nota avulsa para um serviço eventual.',
  },
  {
    to: '/servicos',
    icon: IconFileText,
    titulo: 'Serviços e pedidos',
    texto: 'Peça a revisão do IPTU, uma restituição e mais, e acompanhe o processo.',
  },
  {
    to: '/conferir',
    icon: IconShieldCheck,
    titulo: 'Conferir um documento',
    texto: 'Veja se uma guia, um Pix, uma certidão ou uma nota fiscal é mesmo da prefeitura.',
  },
  {
    to: '/painel',
    icon: IconUserCircle,
    titulo: 'Meu painel',
    texto: 'Todos os seus imóveis, pagamentos e documentos em um só lugar.',
  },
  {
    to: '/ajuda',
    icon: IconHelpCircle,
    titulo: 'Perguntas frequentes',
    texto: 'Onde achar a inscrição, o que fazer com uma guia vencida e mais.',
  },
];

export default function Inicio() {
  const navigate = useNavigate();
  const aviso = useQuery(InformacoesDoPortal, {}).data?.portal.aviso;
  useEffect(() => void (document.title = `Portal do contribuinte · ${town.nome}`), []);

  return (
    <Stack gap="lg">
      <section className={classes.destaque}>
        <div className={classes.chamada}>
          <h1>Pague seu IPTU sem sair de casa</h1>
          <p>Veja os débitos do imóvel com o valor de hoje e pague pelo celular. Não precisa de cadastro.</p>
        </div>
        <div className={classes.formulario}>
          <FormularioDoImovel submit="Ver débitos" onDone={() => void navigate('/segunda-via')} />
        </div>
      </section>
      {aviso && (
        <Alert color="yellow" role="note" title="Aviso" icon={<IconSpeakerphone aria-hidden />}>
          {aviso}
        </Alert>
      )}
      <section>
        <Title order={2} mb="sm">
          Outros serviços
        </Title>
        <Atalhos itens={SERVICOS} />
      </section>
      <EmDestaque />
    </Stack>
  );
}
